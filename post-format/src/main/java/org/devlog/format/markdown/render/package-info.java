/** Writes a parsed document as HTML. Start at HtmlRendering. */
package org.devlog.format.markdown.render;
