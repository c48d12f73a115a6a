/** Collects the text, the opening words and the links of a parsed document, and checks its tables. */
package org.devlog.format.markdown.outline;
