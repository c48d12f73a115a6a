/**
 * Says what an author's files mean, without any I/O. This package holds the warnings and suggestions that the others
 * give.
 */
package org.devlog.format;
