/** Reaches the server: its address, the pool, its notices of writes, and its failures. */
@NullMarked
package org.devlog.adapter.postgres.connection;

import org.jspecify.annotations.NullMarked;
