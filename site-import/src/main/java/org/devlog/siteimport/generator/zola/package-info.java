/** Reads a Zola site. */
@NullMarked
package org.devlog.siteimport.generator.zola;

import org.jspecify.annotations.NullMarked;
