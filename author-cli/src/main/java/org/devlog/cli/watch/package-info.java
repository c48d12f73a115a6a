/** Keeps a throw-away blog the same as a folder, and shows it in a browser that follows each save. */
@NullMarked
package org.devlog.cli.watch;

import org.jspecify.annotations.NullMarked;
