/** Makes the HTML of a post safe, and tells the author what was left out. Start at Sanitizer. */
package org.devlog.format.markdown.safehtml;
