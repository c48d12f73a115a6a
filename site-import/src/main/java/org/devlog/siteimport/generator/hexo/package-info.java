/** Reads a Hexo blog. */
@NullMarked
package org.devlog.siteimport.generator.hexo;

import org.jspecify.annotations.NullMarked;
