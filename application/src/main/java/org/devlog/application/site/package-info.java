/** The site's own title, words and files, from its settings and from the folder that is synced. */
@NullMarked
package org.devlog.application.site;

import org.jspecify.annotations.NullMarked;
