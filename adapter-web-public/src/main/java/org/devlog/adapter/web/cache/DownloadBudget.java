package org.devlog.adapter.web.cache;

import java.io.ByteArrayInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.lang.ref.Cleaner;
import java.util.IdentityHashMap;
import java.util.function.Supplier;
import org.devlog.domain.Failure;
import org.slf4j.LoggerFactory;

/** Bounds the memory that large answers hold while slow clients take them. Bytes that several share count once. */
final class DownloadBudget {
    private static final long BUDGET = 64 << 20;
    private static final Cleaner CLEANER = Cleaner.create();

    private final IdentityHashMap<Object, Integer> holders = new IdentityHashMap<>();
    private long used;

    InputStream open(byte[] body) {
        return open(body, body.length, () -> new ByteArrayInputStream(body));
    }

    /** The share is given back when the stream is closed or, should the server drop it unread, collected. */
    InputStream open(Object held, int bytes, Supplier<InputStream> source) {
        take(held, bytes);
        try {
            return new Download(source.get(), () -> giveBack(held, bytes));
        } catch (RuntimeException e) {
            giveBack(held, bytes);
            throw e;
        }
    }

    private synchronized void take(Object held, int bytes) {
        if (!holders.containsKey(held)) {
            if (used + bytes > BUDGET) {
                throw new Failure.Unavailable("Too many large downloads are under way.");
            }
            used += bytes;
        }
        holders.merge(held, 1, Integer::sum);
    }

    private synchronized void giveBack(Object held, int bytes) {
        if (holders.merge(held, -1, Integer::sum) == 0) {
            holders.remove(held);
            used -= bytes;
        }
    }

    private static final class Download extends FilterInputStream {
        private final Cleaner.Cleanable share;

        Download(InputStream source, Runnable giveBack) {
            super(source);
            share = CLEANER.register(this, giveBack);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            try {
                int count = super.read(into, from, length);
                if (count < 0) {
                    share.clean();
                }
                return count;
            } catch (RuntimeException e) {
                // Micronaut closes the connection after an IOException, and after any other leaves the reader waiting.
                LoggerFactory.getLogger(DownloadBudget.class).warn("A download broke off: {}", e.getMessage());
                share.clean();
                throw new IOException(e);
            }
        }

        /** The source is not closed: it holds no resource, and closing it would fetch every piece that is left. */
        @Override
        public void close() {
            share.clean();
        }
    }
}
