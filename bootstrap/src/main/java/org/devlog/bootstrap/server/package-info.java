/** Starts and stops the server, and wires the use cases to the adapters. */
package org.devlog.bootstrap.server;
