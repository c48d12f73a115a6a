/** Reads a Ghost export. */
@NullMarked
package org.devlog.siteimport.export.ghost;

import org.jspecify.annotations.NullMarked;
