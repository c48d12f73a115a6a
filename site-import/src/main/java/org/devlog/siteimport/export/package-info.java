/** What the readers of other blogs' exports share, and the folder that is made from one. */
@NullMarked
package org.devlog.siteimport.export;

import org.jspecify.annotations.NullMarked;
