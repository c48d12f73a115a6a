/** Signs preview links and other secrets with HMAC. */
package org.devlog.application.signing;
