/** Rewrites the Markdown of other dialects, and writes ours. */
@NullMarked
package org.devlog.cli.source.text;

import org.jspecify.annotations.NullMarked;
