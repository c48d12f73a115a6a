package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** The kinds of image that Devlog shows, told apart by their first bytes. */
enum ImageFormat {
    JPEG("image/jpeg", "\\xff\\xd8\\xff"),
    PNG("image/png", "\\x89PNG\\r\\n\\x1a\\n"),
    GIF("image/gif", "GIF8[79]a"),
    WEBP("image/webp", "RIFF....WEBP"),
    AVIF("image/avif", "....ftyp(?:....){0,8}?avi[fs]"),
    SVG(
            "image/svg+xml",
            "(?:\\xef\\xbb\\xbf)?(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>)*+<(?:svg:)?svg[\\s>]");

    static final int START_BYTES = 32 << 10;

    /** These are images that most browsers cannot show, by name and first bytes. */
    private static final Map<String, String> UNSHOWN = Map.of(
            "HEIC",
            "....ftyp(?:he[iv][cx]|m[is]f1)",
            "TIFF",
            "II\\*\\x00|MM\\x00\\*",
            "JPEG XL",
            "\\xff\\x0a|....JXL ",
            "Photoshop",
            "8BPS");

    private final String contentType;
    private final Pattern start;

    ImageFormat(String contentType, String start) {
        this.contentType = contentType;
        this.start = Pattern.compile(start, Pattern.DOTALL);
    }

    static ImageFormat of(byte[] bytes) {
        String first = start(bytes);
        return Arrays.stream(values())
                .filter(format -> format.start.matcher(first).lookingAt())
                .findFirst()
                .orElseThrow(() -> new Failure.Invalid("image", whatElse(first)));
    }

    private static String whatElse(String start) {
        return UNSHOWN.entrySet().stream()
                .filter(kind -> Pattern.compile(kind.getValue(), Pattern.DOTALL)
                        .matcher(start)
                        .lookingAt())
                .map(kind ->
                        "is a " + kind.getKey() + " file, which most browsers cannot show: convert it to JPEG or PNG")
                .findFirst()
                .orElse("is not a JPEG, PNG, GIF, WebP, AVIF or SVG file, whatever its name says");
    }

    static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1);
    }

    String contentType() {
        return contentType;
    }
}
