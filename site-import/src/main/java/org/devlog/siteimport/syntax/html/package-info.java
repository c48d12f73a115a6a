/** Turns HTML into Markdown. */
@NullMarked
package org.devlog.siteimport.syntax.html;

import org.jspecify.annotations.NullMarked;
