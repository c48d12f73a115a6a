/** Changes single keys of a file's front matter, and leaves the rest as it was typed. */
package org.devlog.format.edit;
