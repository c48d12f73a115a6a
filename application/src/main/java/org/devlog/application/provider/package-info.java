/**
 * The port through which Devlog opens, migrates, checks and backs up a storage adapter. It is part of the offered Java
 * API.
 */
package org.devlog.application.provider;
