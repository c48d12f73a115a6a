package org.devlog.adapter.web.cache;

import com.aayushatharva.brotli4j.Brotli4jLoader;
import com.aayushatharva.brotli4j.encoder.Encoder;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.regex.Pattern;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** The ways of compressing an answer. The levels are those past which a page takes much longer and barely shrinks. */
enum Encoding {
    IDENTITY("identity"),
    GZIP("gzip"),
    BROTLI("br");

    private static final int GZIP_LEVEL = 4;
    private static final int BROTLI_LEVEL = 5;
    private static final int BROTLI_WINDOW_BITS = 18;
    private static final Pattern REFUSED = Pattern.compile("[^,]*;\\s*q=0(?:\\.0*)?\\s*(?:,|$)");

    private final String token;

    Encoding(String token) {
        this.token = token;
    }

    String token() {
        return token;
    }

    static Encoding accepted(@Nullable String header) {
        if (header == null) {
            return IDENTITY;
        }
        String offered =
                header.indexOf(';') < 0 ? header : REFUSED.matcher(header).replaceAll("");
        if (offered.contains(BROTLI.token) && Brotli4jLoader.isAvailable()) {
            return BROTLI;
        }
        return offered.contains(GZIP.token) ? GZIP : IDENTITY;
    }

    byte[] encode(byte[] plain) {
        try {
            return switch (this) {
                case IDENTITY -> plain;
                case GZIP -> gzip(plain);
                case BROTLI ->
                    Encoder.compress(
                            plain,
                            new Encoder.Parameters().setQuality(BROTLI_LEVEL).setWindow(BROTLI_WINDOW_BITS));
            };
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] gzip(byte[] plain) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream(plain.length / 3 + 64);
        try (GZIPOutputStream out = new Gzip(packed)) {
            out.write(plain);
        }
        return packed.toByteArray();
    }

    private static final class Gzip extends GZIPOutputStream {
        Gzip(OutputStream out) throws IOException {
            super(out, 8 << 10);
            def.setLevel(GZIP_LEVEL);
        }
    }
}
