package org.devlog.adapter.persistence.database;

import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Reads a long result in pages. libSQL limits an answer to 10 MB, so the page size is halved when a page is too large.
 */
public final class Paging {
    /**
     * The error for an answer that is too large: {@code RESPONSE_TOO_LARGE} from sqld, or {@code Resource exhausted:
     * mem_hrana_response} from Turso, which has no code for it.
     */
    private static final Pattern TOO_LARGE =
            Pattern.compile("(?i)too[ _](?:large|big)|resource exhausted|mem_hrana_response");

    private Paging() {}

    /** Reads up to {@code limit} rows that follow the row {@code last}, which is null for the first page. */
    public interface Source<T> {
        List<T> after(@Nullable T last, int limit) throws SQLException;
    }

    /** Takes one page. */
    public interface Sink<T> {
        void accept(List<T> page) throws SQLException;
    }

    public static <T> List<T> all(int pageSize, Source<T> source) {
        List<T> rows = new ArrayList<>();
        forEachPage(pageSize, source, rows::addAll);
        return rows;
    }

    public static <T> void forEachPage(int pageSize, Source<T> source, Sink<T> sink) {
        T last = null;
        int limit = pageSize;
        while (true) {
            T from = last;
            int currentLimit = limit;
            List<T> page;
            try {
                page = SqlFailures.guard(() -> source.after(from, currentLimit));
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
