/** Keeps the site's current look: its title, words and files, from the server's settings and the synced folder. */
package org.devlog.application.site;
