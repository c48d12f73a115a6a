/** Reads a Jekyll blog. */
@NullMarked
package org.devlog.siteimport.generator.jekyll;

import org.jspecify.annotations.NullMarked;
