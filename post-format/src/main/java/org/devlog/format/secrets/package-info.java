/** Finds keys, invitations and backups by their content. The commands and the server both refuse them. */
package org.devlog.format.secrets;
