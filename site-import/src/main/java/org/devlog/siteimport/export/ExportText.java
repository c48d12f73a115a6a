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

/** Opens an export as people really save it: with a byte-order mark, blank lines before it, or control characters in it. */
public final class ExportText {
    private ExportText() {}

    public static Reader open(Path file) throws IOException {
        BufferedInputStream bytes = new BufferedInputStream(Files.newInputStream(file));
        bytes.mark(1);
        boolean wide = bytes.read() >= 0xfe;
        bytes.reset();
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes, wide ? StandardCharsets.UTF_16 : UTF_8));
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
                    buffer[i] = buffer[i] < ' ' && "\t\n\r".indexOf(buffer[i]) < 0 ? ' ' : buffer[i];
                }
                return count;
            }
        };
    }
}
