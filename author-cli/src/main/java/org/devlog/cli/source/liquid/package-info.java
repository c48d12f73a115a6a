/** Runs Liquid templates, within limits. */
@NullMarked
package org.devlog.cli.source.liquid;

import org.jspecify.annotations.NullMarked;
