/** Connections to the file or the server, plain SQL, paging, and what a failure means. */
package org.devlog.adapter.persistence.database;
