package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/**
 * Collects a page and encodes it as UTF-8. Each thread reuses one buffer. Growing a new string and encoding it would
 * cause a fifth of all the allocation for a page.
 */
final class PageBuffer extends Writer {
    private static final int REUSED_CHARS = 32 << 10;
    private static final int MAX_BYTES_PER_CHAR = 3;

    private final char[] reused = new char[REUSED_CHARS];
    private final ByteBuffer bytes = ByteBuffer.allocate(REUSED_CHARS * MAX_BYTES_PER_CHAR);
    private char[] chars = reused;
    private int size;

    @Override
    public void write(int character) {
        makeRoom(1);
        chars[size++] = (char) character;
    }

    @Override
    public void write(String text, int from, int length) {
        makeRoom(length);
        text.getChars(from, from + length, chars, size);
        size += length;
    }

    @Override
    public void write(char[] text, int from, int length) {
        makeRoom(length);
        System.arraycopy(text, from, chars, size, length);
        size += length;
    }

    byte[] toUtf8() {
        if (size > REUSED_CHARS) {
            return new String(chars, 0, size).getBytes(UTF_8);
        }
        UTF_8.newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(chars, 0, size), bytes.clear(), true);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Empties the buffer, and frees the extra memory that a long page took. */
    void clear() {
        chars = reused;
        size = 0;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private void makeRoom(int more) {
        if (size + more > chars.length) {
            chars = Arrays.copyOf(chars, size + more + REUSED_CHARS + size / 8);
        }
    }
}
