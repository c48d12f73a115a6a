package org.devlog.format.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file into text, whichever encoding and line ends its editor used. */
public final class TextDecoding {
    /** A file that is not Unicode, and declares no encoding, is read in this one. */
    public static final Charset FALLBACK = Charset.forName("windows-1252");

    /** The warning for a file that was read in the {@link #FALLBACK}. */
    public static final String FALLBACK_WARNING =
            "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8.";

    /**
     * The name of the encoding for each byte-order mark in hexadecimal. A mark comes before any shorter mark that it
     * starts with.
     */
    private static final Map<String, String> CHARSETS_BY_MARK = charsetsByMark();

    private static final int SAMPLE_BYTES = 512;

    /** The character Ctrl-Z, with which old Windows programs end a file. */
    private static final String END_OF_FILE = "\u001a";

    /** Matches one or more byte-order marks (U+FEFF). A file that was converted twice can start with several. */
    private static final Pattern BYTE_ORDER_MARKS = Pattern.compile("\uFEFF+");

    /** Matches a Windows line end: CR LF, or CR CR LF in a file that was converted twice. */
    private static final Pattern WINDOWS_LINE_END = Pattern.compile("(?<!\r)\r++\n");

    private TextDecoding() {}

    /** The text, with a line feed for each line end, and a warning if the encoding had to be guessed. */
    public record Decoded(String text, List<String> warnings) {}

    public static Decoded decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /** A byte-order mark overrides the declared encoding. */
    public static Decoded decode(byte[] bytes, @Nullable Charset declared) {
        Charset known = charsetOfMark(bytes)
                .or(() -> Optional.ofNullable(declared))
                .or(() -> guessUtf16(bytes))
                .orElse(null);
        Charset charset = requireNonNullElse(known, UTF_8);
        try {
            return new Decoded(
                    normalize(
                            charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()),
                    List.of());
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, charset);
            // If the file has even one valid multi-byte character, it is probably damaged UTF-8 and not a code page.
            if (known != null || lenient.chars().anyMatch(c -> c > 127 && c != '\uFFFD')) {
                throw new Failure.Unreadable(
                        lineAt(lenient, lenient.indexOf('\uFFFD')),
                        "The file is not valid " + charset + ". Save it as UTF-8.");
            }
            return new Decoded(normalize(new String(bytes, FALLBACK)), List.of(FALLBACK_WARNING));
        }
    }

    /** Returns the form of Unicode that a file's first bytes show, by a byte-order mark or by their zeros. */
    public static Optional<Charset> unicodeFormOf(byte[] start) {
        return charsetOfMark(start).or(() -> guessUtf16(start));
    }

    /**
     * Finds the encoding that a file declares by name. As in browsers, ISO-8859-1 and ASCII mean Windows-1252, because
     * files that declare them often have its quotation marks.
     */
    public static Optional<Charset> charsetNamed(String name) {
        try {
            Charset named = Charset.forName(name.strip());
            boolean isSubset = named.equals(StandardCharsets.ISO_8859_1) || named.equals(StandardCharsets.US_ASCII);
            return Optional.of(isSubset ? FALLBACK : named);
        } catch (IllegalArgumentException unknown) {
            return Optional.empty();
        }
    }

    /**
     * Encodes new text in the way that a file was saved: with the same encoding, byte-order mark and line ends. If that
     * encoding cannot hold the new text, uses UTF-8.
     */
    public static byte[] encodeLike(byte[] saved, String text) {
        Optional<Charset> byMark = charsetOfMark(saved);
        boolean isUtf8 = Arrays.equals(new String(saved, UTF_8).getBytes(UTF_8), saved);
        Charset charset = byMark.or(() -> guessUtf16(saved)).orElse(isUtf8 ? UTF_8 : FALLBACK);
        String content = new String(saved, charset).contains("\r\n") ? text.replace("\n", "\r\n") : text;
        String mark = byMark.isPresent() ? "\uFEFF" : "";
        return (mark + content).getBytes(charset.newEncoder().canEncode(content) ? charset : UTF_8);
    }

    /** Returns the line, counted from 1, on which the character at this index is. */
    public static int lineAt(String text, int index) {
        return 1
                + (int) text.substring(0, Math.max(0, index))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String normalize(String decoded) {
        String text = decoded;
        if (text.startsWith("\uFEFF")) {
            text = BYTE_ORDER_MARKS.matcher(text).replaceFirst("");
        }
        if (text.indexOf('\r') >= 0) {
            text = WINDOWS_LINE_END.matcher(text).replaceAll("\n").replace('\r', '\n');
        }
        if (text.endsWith(END_OF_FILE)) {
            text = text.substring(0, text.length() - 1);
        }
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new Failure.Unreadable(lineAt(text, zero), "This is not a text file: it holds a zero byte.");
        }
        return text;
    }

    private static Optional<Charset> charsetOfMark(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return CHARSETS_BY_MARK.entrySet().stream()
                .filter(mark -> start.startsWith(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
    }

    /**
     * Recognises UTF-16 that has no byte-order mark. In UTF-16, Markdown's spaces and punctuation put many zeros either
     * at the even or at the odd positions.
     */
    private static Optional<Charset> guessUtf16(byte[] bytes) {
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE_BYTES);
        for (int i = 0; i < length; i++) {
            if (bytes[i] == 0) {
                zeros[i % 2]++;
            }
        }
        if (bytes.length % 2 == 1 || Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Map<String, String> charsetsByMark() {
        Map<String, String> charsetsByMark = new LinkedHashMap<>();
        charsetsByMark.put("fffe0000", "UTF-32LE");
        charsetsByMark.put("0000feff", "UTF-32BE");
        charsetsByMark.put("fffe", "UTF-16LE");
        charsetsByMark.put("feff", "UTF-16BE");
        charsetsByMark.put("efbbbf", "UTF-8");
        return charsetsByMark;
    }
}
