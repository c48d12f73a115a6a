/** Writes the blog out as files that a sync reads back. */
package org.devlog.application.authoring.export;
