/** Decides whether a post file is a draft, from its front matter, its first lines and its path. Start at DraftHints. */
package org.devlog.format.drafts;
