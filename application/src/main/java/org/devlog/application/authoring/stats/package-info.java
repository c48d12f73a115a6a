/** Stores the readers' counts, and reports them to the author. */
@NullMarked
package org.devlog.application.authoring.stats;

import org.jspecify.annotations.NullMarked;
