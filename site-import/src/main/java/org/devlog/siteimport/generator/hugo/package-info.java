/** Reads a Hugo site. */
@NullMarked
package org.devlog.siteimport.generator.hugo;

import org.jspecify.annotations.NullMarked;
