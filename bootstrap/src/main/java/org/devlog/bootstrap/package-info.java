/** The entry point, which knows every command by name. */
package org.devlog.bootstrap;
