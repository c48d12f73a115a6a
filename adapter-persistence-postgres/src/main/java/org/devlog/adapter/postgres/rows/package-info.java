/** The tables as records and repositories, and the ports over them. */
@NullMarked
package org.devlog.adapter.postgres.rows;

import org.jspecify.annotations.NullMarked;
