/** Reads a folder that belongs to no generator. */
@NullMarked
package org.devlog.cli.source.notes;

import org.jspecify.annotations.NullMarked;
