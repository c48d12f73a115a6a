/** The read API and the health checks. */
package org.devlog.adapter.web.api;
