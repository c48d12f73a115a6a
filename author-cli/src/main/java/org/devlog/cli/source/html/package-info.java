/** Turns HTML into Markdown. */
@NullMarked
package org.devlog.cli.source.html;

import org.jspecify.annotations.NullMarked;
