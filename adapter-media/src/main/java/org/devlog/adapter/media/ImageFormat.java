package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** The kinds of image that Devlog shows, told apart by their first bytes. */
enum ImageFormat {
    /** The bytes FF D8 FF. */
    JPEG("image/jpeg", "\\xff\\xd8\\xff"),
    /** The byte 89, then {@code PNG} and the bytes 0D 0A 1A 0A. */
    PNG("image/png", "\\x89PNG\\r\\n\\x1a\\n"),
    /** {@code GIF87a} or {@code GIF89a}. */
    GIF("image/gif", "GIF8[79]a"),
    /** {@code RIFF}, a length of four bytes, and {@code WEBP}. */
    WEBP("image/webp", "RIFF....WEBP"),
    /** A length, {@code ftyp}, and a list of brands that has {@code avif} or {@code avis} near its start. */
    AVIF("image/avif", "....ftyp(?:....){0,8}?avi[fs]"),
    /** An svg tag after an optional byte order mark, comments and declarations: {@code <?xml version="1.0"?><svg>}. */
    SVG(
            "image/svg+xml",
            "(?:\\xef\\xbb\\xbf)?(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>)*+<(?:svg:)?svg[\\s>]");

    private static final int START_BYTES = 32 << 10;

    /** A length, then a brand such as {@code ftypheic} or {@code ftypmif1}. */
    private static final Pattern HEIC = signature("....ftyp(?:he[iv][cx]|m[is]f1)");

    /** {@code II*} and a zero byte, or {@code MM}, a zero byte and {@code *}. */
    private static final Pattern TIFF = signature("II\\*\\x00|MM\\x00\\*");

    /** The bytes FF 0A, or a length and {@code JXL}. */
    private static final Pattern JPEG_XL = signature("\\xff\\x0a|....JXL ");

    /** The letters {@code 8BPS}. */
    private static final Pattern PHOTOSHOP = signature("8BPS");

    /** The formats that most browsers cannot show, by name. */
    private static final Map<String, Pattern> UNSUPPORTED =
            Map.of("HEIC", HEIC, "TIFF", TIFF, "JPEG XL", JPEG_XL, "Photoshop", PHOTOSHOP);

    private final String contentType;
    private final Pattern signature;

    ImageFormat(String contentType, String signature) {
        this.contentType = contentType;
        this.signature = signature(signature);
    }

    static ImageFormat of(byte[] bytes) {
        String start = start(bytes);
        for (ImageFormat format : values()) {
            if (format.signature.matcher(start).lookingAt()) {
                return format;
            }
        }
        throw new Failure.Invalid("image", whyUnsupported(start));
    }

    private static String whyUnsupported(String start) {
        for (Map.Entry<String, Pattern> format : UNSUPPORTED.entrySet()) {
            if (format.getValue().matcher(start).lookingAt()) {
                return "is a " + format.getKey() + " file, which most browsers cannot show: convert it to JPEG or PNG";
            }
        }
        return "is not a JPEG, PNG, GIF, WebP, AVIF or SVG file, whatever its name says";
    }

    private static Pattern signature(String regex) {
        return Pattern.compile(regex, Pattern.DOTALL);
    }

    /** Returns the first bytes of a file as text, one character for each byte. */
    static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1);
    }

    String contentType() {
        return contentType;
    }
}
