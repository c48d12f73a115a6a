/** Recognises whose folder a folder is, and translates its files into the one Markdown that the server knows. */
@NullMarked
package org.devlog.cli.site;

import org.jspecify.annotations.NullMarked;
