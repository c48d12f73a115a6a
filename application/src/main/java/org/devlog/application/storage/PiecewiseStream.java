package org.devlog.application.storage;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Enumeration;
import java.util.function.IntFunction;

/** Long answers, made one piece at a time as they are sent. */
public final class PiecewiseStream {
    private PiecewiseStream() {}

    /** Makes piece 0 before it returns. */
    @SuppressWarnings("JdkObsolete") // SequenceInputStream needs an Enumeration.
    public static InputStream stream(int count, IntFunction<byte[]> piece) {
        return new SequenceInputStream(new Enumeration<InputStream>() {
            private int next;

            @Override
            public boolean hasMoreElements() {
                return next < count;
            }

            @Override
            public InputStream nextElement() {
                return new ByteArrayInputStream(piece.apply(next++));
            }
        });
    }
}
