/**
 * Decodes images, strips their metadata and scales them (ImageIoProcessor), and draws social cards (Java2dCardPainter).
 */
package org.devlog.adapter.media;
