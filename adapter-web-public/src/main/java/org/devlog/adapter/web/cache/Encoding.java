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
import java.util.Locale;
import java.util.regex.Pattern;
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

    /** Matches an encoding that the client refuses, such as {@code br;q=0,}. */
    private static final Pattern REFUSED = Pattern.compile("[^,]*;\\s*q=0(?:\\.0*)?\\s*(?:,|$)");

    private final String token;

    Encoding(String token) {
        this.token = token;
    }

    String token() {
        return token;
    }

    /** Chooses the best encoding that an {@code Accept-Encoding} header allows. */
    static Encoding accepted(@Nullable String header) {
        if (header == null) {
            return IDENTITY;
        }
        String lower = header.toLowerCase(Locale.ROOT);
        String offered = lower.indexOf(';') < 0 ? lower : REFUSED.matcher(lower).replaceAll("");
        if (offered.contains(BROTLI.token) && Brotli4jLoader.isAvailable()) {
            return BROTLI;
        }
        return offered.contains(GZIP.token) ? GZIP : IDENTITY;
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
