/** Reads an Eleventy site. */
@NullMarked
package org.devlog.siteimport.generator.eleventy;

import org.jspecify.annotations.NullMarked;
