/** The commands that write a whole blog into a folder: export and import. */
package org.devlog.cli.command.transfer;
