/** Turns shortcodes, tags and components into Markdown. */
@NullMarked
package org.devlog.cli.source.shortcode;

import org.jspecify.annotations.NullMarked;
