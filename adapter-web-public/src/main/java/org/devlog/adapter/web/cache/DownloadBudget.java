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

/**
 * Limits the memory that large answers hold while slow clients download them. A body that several clients share counts
 * once.
 */
final class DownloadBudget {
    private static final long BUDGET_BYTES = 64 << 20;
    private static final Cleaner CLEANER = Cleaner.create();

    /** For each body, the number of downloads that hold it. */
    private final IdentityHashMap<Object, Integer> holders = new IdentityHashMap<>();

    private long usedBytes;

    InputStream open(byte[] body) {
        return open(body, body.length, () -> new ByteArrayInputStream(body));
    }

    /**
     * Reserves memory for a download. It is released when the stream ends or is closed. If the server drops the stream
     * unread, it is released when the stream is garbage collected.
     */
    InputStream open(Object held, int bytes, Supplier<InputStream> source) {
        reserve(held, bytes);
        try {
            return new Download(source.get(), () -> release(held, bytes));
        } catch (RuntimeException e) {
            release(held, bytes);
            throw e;
        }
    }

    private synchronized void reserve(Object held, int bytes) {
        if (!holders.containsKey(held)) {
            if (usedBytes + bytes > BUDGET_BYTES) {
                throw new Failure.Unavailable("Too many large downloads are under way.");
            }
            usedBytes += bytes;
        }
        holders.merge(held, 1, Integer::sum);
    }

    private synchronized void release(Object held, int bytes) {
        if (holders.merge(held, -1, Integer::sum) == 0) {
            holders.remove(held);
            usedBytes -= bytes;
        }
    }

    private static final class Download extends FilterInputStream {
        private final Cleaner.Cleanable reservation;

        Download(InputStream source, Runnable release) {
            super(source);
            reservation = CLEANER.register(this, release);
        }

        @Override
        public int read(byte[] into, int from, int length) throws IOException {
            try {
                int count = super.read(into, from, length);
                if (count < 0) {
                    reservation.clean();
                }
                return count;
            } catch (RuntimeException e) {
                // Micronaut closes the connection after an IOException, but leaves the client waiting
                // after any other exception.
                LoggerFactory.getLogger(DownloadBudget.class).warn("A download broke off: {}", e.getMessage());
                reservation.clean();
                throw new IOException(e);
            }
        }

        /** Does not close the source. The source holds no resource, and closing it would fetch all remaining pieces. */
        @Override
        public void close() {
            reservation.clean();
        }
    }
}
