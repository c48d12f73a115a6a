/** Gets the public site's certificate by ACME, renews it, and shares it between instances. */
@NullMarked
package org.devlog.bootstrap.https;

import org.jspecify.annotations.NullMarked;
