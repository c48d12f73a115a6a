/** The operator's commands, which run where the server does. */
package org.devlog.bootstrap.commands;
