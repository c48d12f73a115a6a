package org.devlog.adapter.web.cache;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.reading.PageDependencies;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;

class PageCacheTest {
    private static CachedAnswer entry(int bytes) {
        return new CachedAnswer(
                Answer.of(Answer.HTML, new byte[bytes]),
                "route",
                "edition",
                PageDependencies.WHOLE_EDITION,
                Encoding.IDENTITY);
    }

    private static PageCache cache() {
        return new PageCache(new Instance(new InMemoryBlog().ports()).reading);
    }

    @Test
    void endlessSearchesAreBoundedAndPushOutNoPage() {
        PageCache cache = cache();
        cache.put("/blog/popular", entry(30_000));
        IntStream.range(0, 3_000).forEach(i -> cache.put("/posts?search=" + i, entry(10_000)));
        assertThat(cache.get("/blog/popular")).isNotNull();
        assertThat(IntStream.range(0, 3_000)
                        .filter(i -> cache.get("/posts?search=" + i) != null)
                        .count())
                .isBetween(100L, 400L);
    }

    @Test
    void aCrawlDoesNotPushOutWhatIsPopular() {
        PageCache cache = cache();
        cache.put("/blog/popular", entry(30_000));
        for (int i = 0; i < 3_000; i++) {
            cache.put("/blog/" + i, entry(30_000));
            if (i % 100 == 0) {
                assertThat(cache.get("/blog/popular")).isNotNull();
            }
        }
    }

    @Test
    void largeDownloadsAreShedPastTheirBudgetAndSharedBytesCountOnce() throws IOException {
        DownloadBudget downloads = new DownloadBudget();
        List<InputStream> open = Stream.generate(() -> downloads.open("shared", 60 << 20, InputStream::nullInputStream))
                .limit(3)
                .toList();
        assertThatThrownBy(() -> downloads.open(new byte[5 << 20])).isInstanceOf(Failure.Unavailable.class);
        for (InputStream download : open) {
            download.close();
        }
        assertThat(downloads.open(new byte[5 << 20]).readAllBytes()).hasSize(5 << 20);
    }
}
