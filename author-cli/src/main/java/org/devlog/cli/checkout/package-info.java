/** Reads the author's folder: its posts, their files, and what Git knows of them. */
package org.devlog.cli.checkout;
