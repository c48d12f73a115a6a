/** Decodes images, strips their metadata and scales them. */
package org.devlog.adapter.media;
