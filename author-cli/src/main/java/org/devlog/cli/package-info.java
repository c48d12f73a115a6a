/** The author's commands, and the machinery that syncs a folder. The commands are in the package "command". */
package org.devlog.cli;
