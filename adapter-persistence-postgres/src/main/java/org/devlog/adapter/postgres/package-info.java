/** Stores the blog in PostgreSQL. It uses nothing but the offered API, as any other adapter would. */
@NullMarked
package org.devlog.adapter.postgres;

import org.jspecify.annotations.NullMarked;
