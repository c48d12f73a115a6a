/** The author's listener, behind mutual TLS. This package holds its settings, its threads and its roles. */
package org.devlog.adapter.api;
