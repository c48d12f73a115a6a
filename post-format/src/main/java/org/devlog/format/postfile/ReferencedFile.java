package org.devlog.format.postfile;

import org.jspecify.annotations.Nullable;

/**
 * An image or an attachment that a post file needs.
 *
 * @param file where it is, relative to the post file
 * @param reference how the post's text refers to it
 * @param line the line of the post file that names it
 */
public record ReferencedFile(
        String file, String reference, @Nullable String altText, boolean uploaded, int line, boolean attachment) {
    public ReferencedFile onLine(int newLine) {
        return new ReferencedFile(file, reference, altText, uploaded, newLine, attachment);
    }

    /** Returns words for the start of a sentence, such as "The image a.png". */
    public String description() {
        return (attachment ? "The file " : "The image ") + file;
    }
}
