/**
 * Reads and writes post files: encodings, front matter and dates. A new front matter key starts in PostFileReader.
 */
package org.devlog.application.postfile;
