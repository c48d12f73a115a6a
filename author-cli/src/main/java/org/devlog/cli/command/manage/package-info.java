/** The commands that work on stored posts and series, and need no files. */
package org.devlog.cli.command.manage;
