/** Copies a whole blog from one storage adapter to another. */
@NullMarked
package org.devlog.application.authoring.backup;

import org.jspecify.annotations.NullMarked;
