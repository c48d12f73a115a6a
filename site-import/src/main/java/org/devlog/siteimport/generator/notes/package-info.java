/** Reads a folder that belongs to no generator. */
@NullMarked
package org.devlog.siteimport.generator.notes;

import org.jspecify.annotations.NullMarked;
