package org.devlog.application.authoring.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.devlog.application.authoring.port.BlogEraser;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.junit.jupiter.api.Test;

/** Tests which post a purge names, and what it reports. {@code ErasingContract} tests what storage removes. */
class PurgingTest {
    private final InMemoryBlog storage = new InMemoryBlog();
    private final Instance blog = new Instance(storage.ports());
    private final Purging purging = new Purging(blog.transactions, new WriterWithEraser());

    @Test
    void aSlugOfSeveralDeletedPostsIsRefused() {
        for (int i = 0; i < 2; i++) {
            blog.create(Instance.input("A", "x"));
            blog.posts.delete("tester", "a", post -> true);
        }
        assertThatThrownBy(() -> purging.purge("tester", "a", false, true))
                .hasMessageEndingWith("Name one by its id: 1, 2");
        assertThat(purging.purge("tester", "2", false, true).post().id()).isEqualTo(2);
    }

    @Test
    void aDeletedPostCannotLoseOnlyItsHistory() {
        blog.create(Instance.input("A", "x"));
        blog.posts.delete("tester", "a", post -> true);
        assertThatThrownBy(() -> purging.purge("tester", "a", true, true)).hasMessageContaining("without --history");
    }

    @Test
    void aFormerSlugIsRefusedAndIsListedAsLeftBehind() {
        blog.create(Instance.input("A", "x"));
        blog.posts.change("tester", "a", PostInput.builder().slug("b").build(), post -> true);
        assertThatThrownBy(() -> purging.purge("tester", "a", false, true)).hasMessageContaining("former address of b");
        assertThat(purging.purge("tester", "b", true, true).outOfReach())
                .contains("its former slugs, which still redirect: a");
    }

    /** Offers an eraser that is good enough for a dry run. */
    private final class WriterWithEraser implements BlogWriter, BlogEraser {
        @Override
        public List<Revision> revisions(long postId) {
            return storage.revisions(postId);
        }

        @Override
        public Optional<BlogEraser> eraser() {
            return Optional.of(this);
        }

        @Override
        public Map<String, List<Long>> otherUsers(long postId, Set<String> digestsAndImageIds) {
            return Map.of();
        }

        @Override
        public Optional<Receipt> receipt(String key) {
            return Optional.empty();
        }

        @Override
        public boolean commit(Change change) {
            throw new AssertionError("A dry run must not write");
        }

        @Override
        public void putImagePieces(List<ImagePiece> pieces) {
            throw new AssertionError("A dry run must not write");
        }

        @Override
        public boolean erase(Erasure erasure) {
            throw new AssertionError("A dry run must not erase");
        }

        @Override
        public List<String> scrub() {
            throw new AssertionError("A dry run must not erase");
        }
    }
}
