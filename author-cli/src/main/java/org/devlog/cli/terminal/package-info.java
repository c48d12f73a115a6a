/** Prints results, notes and tables, and asks questions. */
package org.devlog.cli.terminal;
