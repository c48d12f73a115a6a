package org.devlog.adapter.web.cache;

import static java.nio.charset.StandardCharsets.US_ASCII;

import io.netty.handler.codec.DateFormatter;
import java.util.Date;

/**
 * The {@code Date} header, which is made once a second.
 *
 * @param lastLine the header as the last one in HTTP/1, with the blank line after it
 */
record HttpDate(long second, String text, byte[] lastLine) {
    private static volatile HttpDate latest = new HttpDate(0, "", new byte[0]);

    static HttpDate now() {
        HttpDate known = latest;
        long millis = System.currentTimeMillis();
        if (known.second() != millis / 1000) {
            String text = DateFormatter.format(new Date(millis));
            known = new HttpDate(millis / 1000, text, ("Date: " + text + "\r\n\r\n").getBytes(US_ASCII));
            latest = known;
        }
        return known;
    }
}
