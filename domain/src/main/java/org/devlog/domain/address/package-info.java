/** Slugs, paths on the site, and what the name of a file says about them. */
package org.devlog.domain.address;
