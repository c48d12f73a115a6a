/** The JSON that the API takes, as records. */
package org.devlog.apimodel.requests;
