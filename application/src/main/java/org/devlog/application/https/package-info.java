/** The port through which the public listener stores its HTTPS certificate. */
package org.devlog.application.https;
