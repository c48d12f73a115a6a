/** Chooses the storage adapter. */
package org.devlog.bootstrap.storage;
