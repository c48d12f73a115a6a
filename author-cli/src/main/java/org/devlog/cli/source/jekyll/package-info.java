/** Reads a Jekyll blog. */
@NullMarked
package org.devlog.cli.source.jekyll;

import org.jspecify.annotations.NullMarked;
