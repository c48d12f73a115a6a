/** Works on plain text: decodes bytes, searches in linear time, compares texts, and spells names in Latin letters. */
package org.devlog.format.text;
