/** Runs Liquid templates, with limits on time and size. Start at Liquid. */
@NullMarked
package org.devlog.siteimport.syntax.liquid;

import org.jspecify.annotations.NullMarked;
