/**
 * Each package below this one reads the folders of one site generator, and uses none of the others. This package holds
 * the small helpers that they share.
 */
@NullMarked
package org.devlog.siteimport.generator;

import org.jspecify.annotations.NullMarked;
