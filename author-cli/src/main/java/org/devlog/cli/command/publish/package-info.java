/** The commands that send files to the server or bring edits back: publish, update, sync and pull. */
package org.devlog.cli.command.publish;
