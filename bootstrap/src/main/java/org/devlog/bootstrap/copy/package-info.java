/** The copy on an instance's disk from which readers are served while a remote database is away. */
@NullMarked
package org.devlog.bootstrap.copy;

import org.jspecify.annotations.NullMarked;
