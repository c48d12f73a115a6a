/** Decides whether a post file is a draft. */
package org.devlog.format.drafts;
