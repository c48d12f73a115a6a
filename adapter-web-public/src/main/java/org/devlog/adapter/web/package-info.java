/** The public listener, which only reads. This package holds its settings and what its controllers share. */
package org.devlog.adapter.web;
