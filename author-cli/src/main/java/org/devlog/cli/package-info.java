/** What the author's commands share: the terminal, their wording and their base class. */
package org.devlog.cli;
