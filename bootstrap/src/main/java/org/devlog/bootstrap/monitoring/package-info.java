/** Logs, metrics and traces. */
package org.devlog.bootstrap.monitoring;
