/** What both listeners and the commands share about the API: JSON binding, query parameters and error responses. */
package org.devlog.apimodel;
