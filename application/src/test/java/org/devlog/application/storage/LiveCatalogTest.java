package org.devlog.application.storage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collection;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.domain.Failure;
import org.devlog.format.site.SiteBundle;
import org.junit.jupiter.api.Test;

class LiveCatalogTest {
    private final InMemoryBlog storage = new InMemoryBlog();
    private final SwitchableReader reader = new SwitchableReader();
    private final Instance blog = new Instance(new Storage(reader, storage, storage, storage));

    @Test
    void storageThatStaysBehindIsTakenAsResetAndNotAsASlowReplica() {
        blog.create(Instance.input("A", "x"));
        reader.source = new InMemoryBlog();
        for (int i = 0; i < 9; i++) {
            blog.live.refresh();
        }
        assertThat(blog.visibleSlugs()).containsExactly("a");
        blog.live.refresh();
        assertThat(blog.visibleSlugs()).isEmpty();
        assertThat(blog.live.resets()).isEqualTo(1);
    }

    @Test
    void aFaultInTheAdapterIsAnOutageUntilTheNextGoodRefresh() {
        reader.broken = true;
        assertThatThrownBy(blog.live::refresh).isInstanceOf(Failure.Unavailable.class);
        assertThatThrownBy(blog.live::requireStorage).hasMessageContaining("The storage adapter failed");
        reader.broken = false;
        blog.live.refresh();
        assertThat(blog.live.outage()).isEmpty();
    }

    @Test
    void theSiteKeepsItsLastLookDuringAnOutage() {
        blog.siteWriting.replace("tester", titled("First"));
        assertThat(blog.site.get().title()).isEqualTo("First");
        blog.siteWriting.replace("tester", titled("Second"));
        reader.broken = true;
        assertThatThrownBy(blog.live::refresh).isInstanceOf(Failure.Unavailable.class);
        assertThat(blog.site.get().title()).isEqualTo("First");
    }

    private static SiteBundle titled(String title) {
        return new SiteBundle(
                "/notes/", "", "", new TreeMap<>(Map.of(SiteBundle.SETTINGS, ("title: " + title).getBytes(UTF_8))));
    }

    private final class SwitchableReader implements BlogReader {
        private BlogReader source = storage;
        private boolean broken;

        @Override
        public Changes changesSince(long version) {
            if (broken) {
                throw new IllegalStateException("a bug");
            }
            return source.changesSince(version);
        }

        @Override
        public Map<String, String> markdown(Collection<String> digests) {
            return source.markdown(digests);
        }

        @Override
        public Optional<byte[]> imagePiece(String imageId, String rendition, int number) {
            return source.imagePiece(imageId, rendition, number);
        }
    }
}
