package org.devlog.siteimport.export;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CodingErrorAction;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Phrases;
import org.devlog.format.text.TextDecoding;

/**
 * The encoding in which an export file is read, and what its owner should know about that. A byte-order mark decides.
 * Next, text that is mostly valid UTF-8 is UTF-8, because old blogs often declare another encoding wrongly. After that,
 * the XML declaration counts.
 */
public record ExportEncoding(Charset charset, List<String> warnings) {
    private static final int START_BYTES = 1 << 16;

    /** No text holds this character, so it can stand for bytes that were not decoded. */
    private static final char UNDECODED = '\uffff';

    /** Captures "ISO-8859-1" in {@code <?xml version="1.0" encoding="ISO-8859-1"?>}. */
    private static final Pattern DECLARATION =
            Pattern.compile("<\\?xml[^<>]{1,100}?encoding\\s{0,9}=\\s{0,9}[\"']([\\w.:-]{1,40})[\"']");

    /** How many characters of a file are beyond ASCII, and in how many places it cannot be decoded. */
    private record Trial(long beyondAscii, long damaged) {}

    /** Reads the whole file, without holding it. */
    public static ExportEncoding of(Path file) throws IOException {
        byte[] start;
        try (InputStream in = Files.newInputStream(file)) {
            start = in.readNBytes(START_BYTES);
        }
        Optional<Charset> unicode = TextDecoding.unicodeFormOf(start);
        if (unicode.isPresent()) {
            return checked(unicode.get(), tryOut(file, unicode.get()));
        }
        Trial asUtf8 = tryOut(file, UTF_8);
        if (asUtf8.beyondAscii() > asUtf8.damaged()) {
            return checked(UTF_8, asUtf8);
        }
        Optional<Charset> declared = declaredIn(new String(start, ISO_8859_1));
        if (declared.isPresent()) {
            return checked(declared.get(), tryOut(file, declared.get()));
        }
        return asUtf8.damaged() == 0
                ? checked(UTF_8, asUtf8)
                : new ExportEncoding(TextDecoding.FALLBACK, List.of(TextDecoding.FALLBACK_WARNING));
    }

    /** A declaration of Unicode is ignored, because the file's own bytes have shown whether it is right. */
    private static Optional<Charset> declaredIn(String start) {
        Matcher declaration = DECLARATION.matcher(start);
        if (start.stripLeading().startsWith("{") || !declaration.find()) {
            return Optional.empty();
        }
        return TextDecoding.charsetNamed(declaration.group(1))
                .filter(charset -> !charset.name().contains("UTF"));
    }

    private static ExportEncoding checked(Charset charset, Trial trial) {
        if (trial.damaged() == 0) {
            return new ExportEncoding(charset, List.of());
        }
        return new ExportEncoding(
                charset,
                List.of("The file was read as " + charset + ", but is not valid in "
                        + Phrases.count(trial.damaged(), "place")
                        + ". To find them, search the posts for \ufffd."));
    }

    private static Trial tryOut(Path file, Charset charset) throws IOException {
        CharsetDecoder decoder = charset.newDecoder()
                .replaceWith(String.valueOf(UNDECODED))
                .onMalformedInput(CodingErrorAction.REPLACE)
                .onUnmappableCharacter(CodingErrorAction.REPLACE);
        long beyondAscii = 0;
        long damaged = 0;
        try (Reader text = new InputStreamReader(Files.newInputStream(file), decoder)) {
            char[] block = new char[START_BYTES];
            for (int count = text.read(block); count >= 0; count = text.read(block)) {
                for (int i = 0; i < count; i++) {
                    if (block[i] == UNDECODED) {
                        damaged++;
                    } else if (block[i] > 127) {
                        beyondAscii++;
                    }
                }
            }
        }
        return new Trial(beyondAscii, damaged);
    }
}
