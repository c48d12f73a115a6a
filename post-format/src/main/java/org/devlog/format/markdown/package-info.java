/** Renders Markdown as safe HTML, and outlines what it says and points at. */
package org.devlog.format.markdown;
