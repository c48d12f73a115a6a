/** Runs Liquid templates, within limits. */
@NullMarked
package org.devlog.siteimport.syntax.liquid;

import org.jspecify.annotations.NullMarked;
