/** Splits text into the words that search works on, and marks matches in snippets. */
package org.devlog.application.search;
