/** Compares the words that went into a translation with the words that came out, and warns of those that were lost. */
@NullMarked
package org.devlog.siteimport.loss;

import org.jspecify.annotations.NullMarked;
