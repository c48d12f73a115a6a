/** Turns typed quotes, dashes and dots in a post's prose into typographic ones. */
@NullMarked
package org.devlog.format.punctuation;

import org.jspecify.annotations.NullMarked;
