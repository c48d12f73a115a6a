/** What is counted of readers, in memory and for each day. It holds no address and no cookie. */
@NullMarked
package org.devlog.application.stats;

import org.jspecify.annotations.NullMarked;
