/** Reads a Hexo blog. */
@NullMarked
package org.devlog.cli.source.hexo;

import org.jspecify.annotations.NullMarked;
