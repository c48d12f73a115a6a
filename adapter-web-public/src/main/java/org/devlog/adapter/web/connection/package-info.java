/** Ends connections that make no progress, and lets the others finish before they close. */
@NullMarked
package org.devlog.adapter.web.connection;

import org.jspecify.annotations.NullMarked;
