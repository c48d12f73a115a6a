/** Stored images and their renditions, and how attachments and the site's own files are stored in the same form. */
package org.devlog.domain.image;
