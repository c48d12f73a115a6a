/** Turns shortcodes, tags and components into Markdown. */
@NullMarked
package org.devlog.siteimport.syntax.shortcode;

import org.jspecify.annotations.NullMarked;
