package org.devlog.adapter.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Writer;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CodingErrorAction;
import java.util.Arrays;

/**
 * Collects a page and encodes it. One thread uses it for page after page: growing a string and encoding that would make a fifth of
 * all that a page allocates.
 */
final class PageBuffer extends Writer {
    private static final int USUAL_CHARS = 32 << 10;
    private static final int MOST_BYTES_A_CHAR = 3;

    private final char[] usual = new char[USUAL_CHARS];
    private final ByteBuffer bytes = ByteBuffer.allocate(USUAL_CHARS * MOST_BYTES_A_CHAR);
    private char[] chars = usual;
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
        if (size > USUAL_CHARS) {
            return new String(chars, 0, size).getBytes(UTF_8);
        }
        UTF_8.newEncoder()
                .onMalformedInput(CodingErrorAction.REPLACE)
                .encode(CharBuffer.wrap(chars, 0, size), bytes.clear(), true);
        return Arrays.copyOf(bytes.array(), bytes.position());
    }

    /** Forgets the page, and the room that a long one took. */
    void clear() {
        chars = usual;
        size = 0;
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}

    private void makeRoom(int more) {
        if (size + more > chars.length) {
            chars = Arrays.copyOf(chars, size + more + USUAL_CHARS + size / 8);
        }
    }
}
