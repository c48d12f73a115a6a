/** The values that callers pass to Markdown and get back from it. */
package org.devlog.format.markdown.model;
