/** Parses front matter and configuration files in YAML, TOML and JSON. */
package org.devlog.format.frontmatter;
