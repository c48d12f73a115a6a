/**
 * The entry point for a post's Markdown. The packages below it do the work: {@code syntax} parses, {@code safehtml}
 * makes raw HTML safe, {@code render} writes HTML, and {@code outline} collects the text and the links.
 */
package org.devlog.format.markdown;
