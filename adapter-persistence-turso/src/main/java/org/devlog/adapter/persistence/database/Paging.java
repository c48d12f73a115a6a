package org.devlog.adapter.persistence.database;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/** Reads a long result in pages. libSQL caps an answer at 10 MB, so a page that is too large is asked for in parts. */
public final class Paging {
    /** {@code sqld} has a code for it, and Turso only words. */
    private static final Pattern TOO_LARGE =
            Pattern.compile("(?i)too[ _](?:large|big)|resource exhausted|mem_hrana_response");

    private Paging() {}

    /** Up to {@code limit} rows that follow {@code last}, which is null at the start. */
    public interface Source<T> {
        List<T> after(@Nullable T last, int limit) throws SQLException;
    }

    /** Takes one page. */
    public interface Sink<T> {
        void accept(List<T> page) throws SQLException;
    }

    public static <T> List<T> all(int pageSize, Source<T> source) {
        List<T> rows = new ArrayList<>();
        each(pageSize, source, rows::addAll);
        return rows;
    }

    public static <T> void each(int pageSize, Source<T> source, Sink<T> sink) {
        T last = null;
        for (int limit = pageSize; ; ) {
            T from = last;
            int asked = limit;
            List<T> page;
            try {
                page = SqlFailures.guard(() -> source.after(from, asked));
            } catch (Failure.Unavailable e) {
                if (limit == 1 || !TOO_LARGE.matcher(e.reason()).find()) {
                    throw e;
                }
                limit = limit / 2;
                continue;
            }
            SqlFailures.guard(() -> {
                sink.accept(page);
                return page;
            });
            if (page.size() < limit) {
                return;
            }
            last = page.get(page.size() - 1);
        }
    }
}
