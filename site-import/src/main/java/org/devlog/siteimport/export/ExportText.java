package org.devlog.siteimport.export;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;

/**
 * Opens an export file, and tolerates what real files have: any {@link ExportEncoding}, blank lines at the start, and
 * control characters. Control characters are read as spaces.
 */
public final class ExportText {
    private ExportText() {}

    public static Reader open(Path file) throws IOException {
        Charset charset = ExportEncoding.of(file).charset();
        PushbackReader text = new PushbackReader(new InputStreamReader(Files.newInputStream(file), charset));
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
