/** Carries out a sync: sends the site's files, the posts and their images, and prunes posts whose files have gone. */
package org.devlog.cli.send;
