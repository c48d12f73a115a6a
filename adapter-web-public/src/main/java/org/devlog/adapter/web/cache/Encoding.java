package org.devlog.adapter.web.cache;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.decoder.Decoder;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.zip.Deflater;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The content encodings in which an answer can be sent. */
enum Encoding {
    IDENTITY("identity"),
    GZIP("gzip"),
    BROTLI("br");

    private static final int BROTLI_WINDOW_BITS = 18;

    private final String token;

    Encoding(String token) {
        this.token = token;
    }

    String token() {
        return token;
    }

    /** Chooses the best encoding that a header such as {@code gzip, br;q=0} allows. It reads the header once. */
    static Encoding accepted(@Nullable String header) {
        Encoding best = IDENTITY;
        int start = 0;
        while (header != null && start < header.length()) {
            int comma = header.indexOf(',', start);
            int end = comma < 0 ? header.length() : comma;
            Encoding offered = offeredBy(header.substring(start, end));
            if (offered == BROTLI) {
                return BROTLI;
            }
            best = offered == GZIP ? GZIP : best;
            start = end + 1;
        }
        return best;
    }

    private static Encoding offeredBy(String item) {
        int semicolon = item.indexOf(';');
        if (semicolon >= 0 && isZeroWeight(item.substring(semicolon + 1).strip())) {
            return IDENTITY;
        }
        String name = (semicolon < 0 ? item : item.substring(0, semicolon)).strip();
        if (name.equalsIgnoreCase(BROTLI.token) && Brotli4jLoader.isAvailable()) {
            return BROTLI;
        }
        return name.equalsIgnoreCase(GZIP.token) || name.equalsIgnoreCase("x-gzip") ? GZIP : IDENTITY;
    }

    /** A client refuses an encoding with {@code q=0}, {@code q=0.0} and so on. */
    private static boolean isZeroWeight(String parameter) {
        return parameter.regionMatches(true, 0, "q=0", 0, 3)
                && parameter.chars().skip(3).allMatch(c -> c == '0' || c == '.');
    }

    /** Compresses the bytes. A {@code quick} run takes half the time, and its result is about a tenth larger. */
    byte[] encode(byte[] plain, boolean quick) {
        try {
            return switch (this) {
                case IDENTITY -> plain;
                case GZIP -> gzip(plain, quick ? Deflater.BEST_SPEED : Deflater.DEFAULT_COMPRESSION);
                case BROTLI ->
                    Encoder.compress(
                            plain,
                            new Encoder.Parameters().setQuality(quick ? 4 : 6).setWindow(BROTLI_WINDOW_BITS));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    byte[] decode(byte[] encoded) {
        try {
            return switch (this) {
                case IDENTITY -> encoded;
                case GZIP -> gunzip(encoded);
                case BROTLI -> Decoder.decompress(encoded).getDecompressedData();
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] gzip(byte[] plain, int level) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 2 + 64);
        try (GZIPOutputStream out = new Gzip(packed, level)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static byte[] gunzip(byte[] packed) throws IOException {
        try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(packed))) {
            return in.readAllBytes();
        }
    }

    /** The JDK lets only a subclass set the level. */
    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out, int level) throws IOException {
            super(out, 8 << 10);
            def.setLevel(level);
        }
    }
}
