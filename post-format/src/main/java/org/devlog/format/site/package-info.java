/** Reads the site's own files: devlog.yml, the files in .site, and the words of each language. */
package org.devlog.format.site;
