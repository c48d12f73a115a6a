/** Copies a whole blog to one SQLite file and back. */
package org.devlog.adapter.persistence.backups;
