/** Reads a Zola site. */
@NullMarked
package org.devlog.cli.source.zola;

import org.jspecify.annotations.NullMarked;
