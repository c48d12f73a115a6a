/** The public listeners when Devlog ends TLS itself: HTTPS with HTTP/2, and the plain port that leads there. */
@NullMarked
package org.devlog.adapter.web.https;

import org.jspecify.annotations.NullMarked;
