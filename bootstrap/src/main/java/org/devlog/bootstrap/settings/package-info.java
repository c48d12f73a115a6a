/** Reads the settings, and finds the secrets and certificates that they name. */
package org.devlog.bootstrap.settings;
