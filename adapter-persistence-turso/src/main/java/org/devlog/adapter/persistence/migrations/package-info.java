/** Brings a database to this release's schema with Flyway. */
package org.devlog.adapter.persistence.migrations;
