/** Reads an Astro site. */
@NullMarked
package org.devlog.siteimport.generator.astro;

import org.jspecify.annotations.NullMarked;
