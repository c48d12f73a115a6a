/** Turns MDX into Markdown. */
@NullMarked
package org.devlog.siteimport.syntax.mdx;

import org.jspecify.annotations.NullMarked;
