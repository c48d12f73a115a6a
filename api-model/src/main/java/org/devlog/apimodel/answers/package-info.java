/** The JSON that the API answers with, as records. */
package org.devlog.apimodel.answers;
