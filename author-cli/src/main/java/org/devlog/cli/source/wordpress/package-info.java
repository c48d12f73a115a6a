/** Reads a WordPress export. */
@NullMarked
package org.devlog.cli.source.wordpress;

import org.jspecify.annotations.NullMarked;
