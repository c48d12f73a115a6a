/** Merges an edit that was made on the server into the post's file. */
package org.devlog.format.merge;
