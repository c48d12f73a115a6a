/** The base class of the author's commands, and what they run with. The commands are in the packages below. */
package org.devlog.cli.command;
