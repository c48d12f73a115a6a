/** Parses Markdown within limits: CommonMark, and the syntax that Devlog reads beyond it. */
package org.devlog.format.markdown.syntax;
