package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.util.AsciiString;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An answer in one encoding, as it goes on the wire. */
final class Wire {
    private final Encoding encoding;
    private final byte[] head;
    private final byte[] body;
    private volatile @Nullable List<Map.Entry<AsciiString, AsciiString>> http2Headers;

    /** {@code head} is HTTP/1's status line and headers, but for the date. */
    Wire(Encoding encoding, byte[] head, byte[] body) {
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

    /** The same strings serve every request, so HPACK works out each one's hash only once. */
    List<Map.Entry<AsciiString, AsciiString>> http2Headers() {
        List<Map.Entry<AsciiString, AsciiString>> headers = http2Headers;
        if (headers == null) {
            headers = new String(head, US_ASCII)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(": ", 2))
                    .map(header -> Map.entry(new AsciiString(header[0]).toLowerCase(), new AsciiString(header[1])))
                    .toList();
            http2Headers = headers;
        }
        return headers;
    }
}
