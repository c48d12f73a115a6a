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
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** Turns the bytes of a file, however an editor saved them, into text with plain line ends. */
public final class TextDecoding {
    private static final Map<String, String> MARKS = marks();
    private static final int SAMPLE = 512;

    private TextDecoding() {}

    /** The text, and a note when the encoding had to be assumed. */
    public record Decoded(String text, List<String> warnings) {}

    public static Decoded decode(byte[] bytes) {
        return decode(bytes, null);
    }

    /** A byte-order mark overrides the declared encoding. */
    public static Decoded decode(byte[] bytes, @Nullable Charset declared) {
        Charset known = marked(bytes)
                .or(() -> Optional.ofNullable(declared))
                .or(() -> wide(bytes))
                .orElse(null);
        Charset charset = requireNonNullElse(known, UTF_8);
        try {
            return new Decoded(
                    tidy(charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString()), List.of());
        } catch (CharacterCodingException e) {
            String lenient = new String(bytes, charset);
            // One valid multi-byte sequence is good evidence of damaged UTF-8, and against a code page.
            if (known != null || lenient.chars().anyMatch(c -> c > 127 && c != '\uFFFD')) {
                throw new Failure.Unreadable(
                        lineAt(lenient, lenient.indexOf('\uFFFD')),
                        "The file is not valid " + charset + ". Save it as UTF-8.");
            }
            return new Decoded(
                    tidy(new String(bytes, Charset.forName("windows-1252"))),
                    List.of(
                            "The file is not UTF-8, so it was read as Windows-1252. If letters look wrong, save it as UTF-8."));
        }
    }

    /** Encodes new text as a file was saved: in its encoding, with its byte-order mark and its line ends. */
    public static byte[] encodeLike(byte[] saved, String text) {
        Optional<Charset> marked = marked(saved);
        boolean utf8 = Arrays.equals(new String(saved, UTF_8).getBytes(UTF_8), saved);
        Charset charset = marked.or(() -> wide(saved)).orElse(utf8 ? UTF_8 : Charset.forName("windows-1252"));
        String ended = new String(saved, charset).contains("\r\n") ? text.replace("\n", "\r\n") : text;
        return ((marked.isPresent() ? "\uFEFF" : "") + ended)
                .getBytes(charset.newEncoder().canEncode(ended) ? charset : UTF_8);
    }

    public static int lineAt(String text, int index) {
        return 1
                + (int) text.substring(0, Math.max(0, index))
                        .chars()
                        .filter(c -> c == '\n')
                        .count();
    }

    private static String tidy(String decoded) {
        String text = decoded.startsWith("\uFEFF") ? decoded.replaceFirst("\uFEFF+", "") : decoded;
        text = text.indexOf('\r') < 0
                ? text
                : text.replaceAll("(?<!\r)\r++\n", "\n").replace('\r', '\n');
        text = text.endsWith("\u001a") ? text.substring(0, text.length() - 1) : text;
        int zero = text.indexOf('\0');
        if (zero >= 0) {
            throw new Failure.Unreadable(lineAt(text, zero), "This is not a text file: it holds a zero byte.");
        }
        return text;
    }

    private static Optional<Charset> marked(byte[] bytes) {
        String start = HexFormat.of().formatHex(bytes, 0, Math.min(4, bytes.length));
        return MARKS.entrySet().stream()
                .filter(mark -> start.startsWith(mark.getKey()))
                .findFirst()
                .map(mark -> Charset.forName(mark.getValue()));
    }

    /**
     * Recognises UTF-16 without a mark by the zeros that Markdown's spaces and punctuation put in every other byte.
     */
    private static Optional<Charset> wide(byte[] bytes) {
        int[] zeros = new int[2];
        int length = Math.min(bytes.length, SAMPLE);
        for (int i = 0; i < length; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (bytes.length % 2 == 1 || Math.abs(zeros[0] - zeros[1]) * 8 <= length) {
            return Optional.empty();
        }
        return Optional.of(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
    }

    private static Map<String, String> marks() {
        Map<String, String> marks = new LinkedHashMap<>();
        marks.put("fffe0000", "UTF-32LE");
        marks.put("0000feff", "UTF-32BE");
        marks.put("fffe", "UTF-16LE");
        marks.put("feff", "UTF-16BE");
        marks.put("efbbbf", "UTF-8");
        return marks;
    }
}
