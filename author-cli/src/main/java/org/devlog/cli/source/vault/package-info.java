/** Reads an Obsidian vault or a Quartz site. */
@NullMarked
package org.devlog.cli.source.vault;

import org.jspecify.annotations.NullMarked;
