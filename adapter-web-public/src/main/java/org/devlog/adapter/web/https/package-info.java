/** The public listeners when Devlog terminates TLS itself: HTTPS with HTTP/2, and a plain port that redirects to it. */
@NullMarked
package org.devlog.adapter.web.https;

import org.jspecify.annotations.NullMarked;
