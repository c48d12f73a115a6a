/** Stored images and their renditions. */
package org.devlog.domain.image;
