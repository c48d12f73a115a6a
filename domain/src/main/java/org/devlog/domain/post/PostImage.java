package org.devlog.domain.post;

import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.jspecify.annotations.Nullable;

/**
 * An image or an attachment that belongs to a post.
 *
 * @param reference how the post's text refers to it, decoded; for an upload, the name of the uploaded file
 * @param uploaded whether it was added by itself, and so stays when the post's file is published again
 */
public record PostImage(
        String id, String reference, @Nullable String altText, boolean uploaded) {
    public static final int LIMIT_PER_POST = 500;
    private static final int TEXT_LIMIT = 1_000;

    /** Normalises an image's address in a post: decoded, with no query, fragment or leading "./". */
    public static String referenceOf(String written) {
        String path =
                SitePath.decode(Addresses.withoutQueryAndFragment(written)).strip();
        return path.startsWith("./") ? path.substring(2) : path;
    }

    public PostImage checked() {
        Text.check("filename", reference, TEXT_LIMIT);
        Text.check("alt_text", altText, TEXT_LIMIT);
        return this;
    }

    public String filename() {
        return filenameOf(reference);
    }

    public static String filenameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
