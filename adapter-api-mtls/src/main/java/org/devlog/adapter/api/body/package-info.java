/** Reads the bodies of requests within their limits, and builds JSON responses. */
package org.devlog.adapter.api.body;
