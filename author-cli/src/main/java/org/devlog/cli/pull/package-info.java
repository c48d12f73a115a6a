/** Writes edits that were made on the server into the author's files. */
package org.devlog.cli.pull;
