/** Reads a Ghost export. */
@NullMarked
package org.devlog.cli.source.ghost;

import org.jspecify.annotations.NullMarked;
