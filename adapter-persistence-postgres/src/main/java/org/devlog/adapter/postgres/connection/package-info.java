/** Connects to the server: its address, the connection pool, notifications of writes, and error messages. */
@NullMarked
package org.devlog.adapter.postgres.connection;

import org.jspecify.annotations.NullMarked;
