/** Reads the folder of a generator that Devlog does not imitate, such as Pelican, Gatsby, Next.js or Docusaurus. */
@NullMarked
package org.devlog.siteimport.generator.other;

import org.jspecify.annotations.NullMarked;
