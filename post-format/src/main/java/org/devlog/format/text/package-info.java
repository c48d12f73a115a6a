/** Works on plain text: decodes a file's bytes, compares two texts, and spells names in Latin letters. */
package org.devlog.format.text;
