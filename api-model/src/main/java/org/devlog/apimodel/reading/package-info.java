/** Builds the answers of the read API, which both listeners give. */
package org.devlog.apimodel.reading;
