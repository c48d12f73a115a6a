package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.util.AsciiString;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer in one encoding, as the bytes that are written to the socket. */
final class EncodedAnswer {
    private final Encoding encoding;
    private final byte[] head;
    private final byte[] body;
    private volatile @Nullable List<Map.Entry<AsciiString, AsciiString>> http2Headers;

    /** {@code head} is the status line and the headers in HTTP/1, without {@code Date}. */
    EncodedAnswer(Encoding encoding, byte[] head, byte[] body) {
        this.encoding = encoding;
        this.head = head;
        this.body = body;
    }

    Encoding encoding() {
        return encoding;
    }

    byte[] head() {
        return head;
    }

    byte[] body() {
        return body;
    }

    /** Every request gets the same string objects, so HPACK computes each one's hash only once. */
    List<Map.Entry<AsciiString, AsciiString>> http2Headers() {
        List<Map.Entry<AsciiString, AsciiString>> headers = http2Headers;
        if (headers == null) {
            headers = new String(head, US_ASCII)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(":", 2))
                    .map(header -> Map.entry(
                            new AsciiString(header[0]).toLowerCase(), new AsciiString(header[1].stripLeading())))
                    .toList();
            http2Headers = headers;
        }
        return headers;
    }
}
