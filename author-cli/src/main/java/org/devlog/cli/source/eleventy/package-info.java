/** Reads an Eleventy site. */
@NullMarked
package org.devlog.cli.source.eleventy;

import org.jspecify.annotations.NullMarked;
