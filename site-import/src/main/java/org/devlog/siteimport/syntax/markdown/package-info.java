/** Rewrites the Markdown of other dialects, and writes ours. */
@NullMarked
package org.devlog.siteimport.syntax.markdown;

import org.jspecify.annotations.NullMarked;
