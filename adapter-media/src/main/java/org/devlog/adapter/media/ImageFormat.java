package org.devlog.adapter.media;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;

/** The kinds of image that Devlog shows, told apart by their first bytes. */
enum ImageFormat {
    JPEG("image/jpeg", Signatures.JPEG),
    PNG("image/png", Signatures.PNG),
    GIF("image/gif", Signatures.GIF),
    WEBP("image/webp", Signatures.WEBP),
    AVIF("image/avif", Signatures.AVIF),
    ICO("image/x-icon", Signatures.ICO),
    BMP("image/bmp", Signatures.BMP),
    SVG("image/svg+xml", Signatures.SVG);

    private static final int START_BYTES = 32 << 10;

    /** The formats that most browsers cannot show, by name. */
    private static final Map<String, Pattern> UNSUPPORTED = Map.of(
            "HEIC",
            Signatures.HEIC,
            "TIFF",
            Signatures.TIFF,
            "JPEG XL",
            Signatures.JPEG_XL,
            "Photoshop",
            Signatures.PHOTOSHOP);

    private final String contentType;
    private final Pattern signature;

    ImageFormat(String contentType, Pattern signature) {
        this.contentType = contentType;
        this.signature = signature;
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
        return "is not a JPEG, PNG, GIF, WebP, AVIF, SVG, ICO or BMP file, whatever its name says";
    }

    /** Returns the first bytes of a file as text, one character for each byte. */
    static String start(byte[] bytes) {
        return new String(bytes, 0, Math.min(bytes.length, START_BYTES), ISO_8859_1);
    }

    String contentType() {
        return contentType;
    }
}
