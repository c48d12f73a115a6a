package org.devlog.adapter.media;

import java.util.regex.Pattern;

/** The bytes with which the files of each image format start. */
final class Signatures {
    /** Matches at the start of a file, and lets a dot match any byte. */
    private static final String START = "(?s)\\A";

    /** The bytes FF D8 FF. */
    static final Pattern JPEG = Pattern.compile(START + "\\xff\\xd8\\xff");

    /** The byte 89, then {@code PNG} and the bytes 0D 0A 1A 0A. */
    static final Pattern PNG = Pattern.compile(START + "\\x89PNG\\r\\n\\x1a\\n");

    /** {@code GIF87a} or {@code GIF89a}. */
    static final Pattern GIF = Pattern.compile(START + "GIF8[79]a");

    /** {@code RIFF}, a length of four bytes, and {@code WEBP}. */
    static final Pattern WEBP = Pattern.compile(START + "RIFF....WEBP");

    /** A length, {@code ftyp}, and a list of brands that has {@code avif} or {@code avis} near its start. */
    static final Pattern AVIF = Pattern.compile(START + "....ftyp(?:....){0,8}?avi[fs]");

    /** The bytes 00 00 01 00, and the number of pictures in two bytes. */
    static final Pattern ICO = Pattern.compile(START + "\\x00\\x00\\x01\\x00[^\\x00]\\x00");

    /** {@code BM}, three fields of four bytes, and the length of the header, which is less than 256. */
    static final Pattern BMP = Pattern.compile(START + "BM.{13}\\x00{3}");

    /** An svg tag after an optional byte order mark, comments and declarations: {@code <?xml version="1.0"?><svg>}. */
    static final Pattern SVG = Pattern.compile(
            START
                    + "(?:\\xef\\xbb\\xbf)?(?:\\s++|<\\?.*?\\?>|<!--.*?-->|<!DOCTYPE[^\\[>]*+(?:\\[.*?]\\s*+)?>)*+<(?:svg:)?svg[\\s>]");

    /** A length, then a brand such as {@code ftypheic} or {@code ftypmif1}. */
    static final Pattern HEIC = Pattern.compile(START + "....ftyp(?:he[iv][cx]|m[is]f1)");

    /** {@code II*} and a zero byte, or {@code MM}, a zero byte and {@code *}. */
    static final Pattern TIFF = Pattern.compile(START + "(?:II\\*\\x00|MM\\x00\\*)");

    /** The bytes FF 0A, or a length and {@code JXL}. */
    static final Pattern JPEG_XL = Pattern.compile(START + "(?:\\xff\\x0a|....JXL )");

    /** The letters {@code 8BPS}. */
    static final Pattern PHOTOSHOP = Pattern.compile(START + "8BPS");

    private Signatures() {}
}
