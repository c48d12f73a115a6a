/** The commands that work on stored posts and series alone. */
package org.devlog.cli.posts;
