/** Stores the site that a folder holds. */
@NullMarked
package org.devlog.application.authoring.site;

import org.jspecify.annotations.NullMarked;
