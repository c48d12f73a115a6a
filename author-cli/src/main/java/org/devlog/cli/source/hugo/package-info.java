/** Reads a Hugo site. */
@NullMarked
package org.devlog.cli.source.hugo;

import org.jspecify.annotations.NullMarked;
