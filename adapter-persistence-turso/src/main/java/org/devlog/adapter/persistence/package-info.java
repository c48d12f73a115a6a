/** The storage adapter for a SQLite file and for libSQL. Start at TursoProvider. */
package org.devlog.adapter.persistence;
