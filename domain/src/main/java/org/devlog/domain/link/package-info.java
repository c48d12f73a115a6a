/** Links as an author writes them, and the names by which they find a post. */
package org.devlog.domain.link;
