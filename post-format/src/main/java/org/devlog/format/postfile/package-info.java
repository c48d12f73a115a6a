/** Reads and writes whole post files. A new front matter key starts in PostFileReader. */
package org.devlog.format.postfile;
