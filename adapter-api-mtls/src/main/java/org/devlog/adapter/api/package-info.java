/**
 * The author's listener, behind mutual TLS. This package holds its settings, its roles, and the reading of bodies.
 */
package org.devlog.adapter.api;
