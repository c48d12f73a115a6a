/** Keeps rendered answers, serves them from the event loop, and queues the rendering of the rest. */
package org.devlog.adapter.web.cache;
