/** What every generator has to say about its folder, and the parts that they share. */
@NullMarked
package org.devlog.cli.source;

import org.jspecify.annotations.NullMarked;
