package org.devlog.siteimport.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens an export file, and tolerates what real files have: a byte-order mark, UTF-16, blank lines at the start, and
 * control characters. Control characters are read as spaces.
 */
public final class ExportText {
    private ExportText() {}

    public static Reader open(Path file) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        bytes.mark(1);
        // The byte-order mark of UTF-16 starts with 0xfe or 0xff. UTF-8 never uses these bytes.
        boolean isUtf16 = bytes.read() >= 0xfe;
        bytes.reset();
        PushbackReader text =
                new PushbackReader(new InputStreamReader(bytes, isUtf16 ? StandardCharsets.UTF_16 : UTF_8));
        int first = text.read();
        while (first == '\ufeff' || Character.isWhitespace(first)) {
            first = text.read();
        }
        if (first >= 0) {
            text.unread(first);
        }
        return new FilterReader(text) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                int count = super.read(buffer, offset, length);
                for (int i = offset; i < offset + count; i++) {
                    if (buffer[i] < ' ' && "\t\n\r".indexOf(buffer[i]) < 0) {
                        buffer[i] = ' ';
                    }
                }
                return count;
            }
        };
    }
}
