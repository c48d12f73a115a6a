/** Parses Markdown within limits, and renders it as safe HTML. */
package org.devlog.application.markdown;
