/** Makes the TLS connections to the server, from the same parameters and files as libpq. */
@NullMarked
package org.devlog.adapter.postgres.tls;

import org.jspecify.annotations.NullMarked;
