/** The daily backups, and the backup that a laptop downloads. */
@NullMarked
package org.devlog.bootstrap.backups;

import org.jspecify.annotations.NullMarked;
