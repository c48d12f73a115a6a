/** Reads a WordPress export. */
@NullMarked
package org.devlog.siteimport.export.wordpress;

import org.jspecify.annotations.NullMarked;
