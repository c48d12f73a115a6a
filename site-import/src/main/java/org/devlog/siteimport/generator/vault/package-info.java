/** Reads an Obsidian vault or a Quartz site. */
@NullMarked
package org.devlog.siteimport.generator.vault;

import org.jspecify.annotations.NullMarked;
