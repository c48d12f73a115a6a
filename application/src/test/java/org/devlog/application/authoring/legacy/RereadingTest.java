package org.devlog.application.authoring.legacy;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;

class RereadingTest {
    @Test
    void aPostThatIsParsedAgainKeepsItsDateAndStillCountsAsPulled() {
        Storage storage = new InMemoryBlog().ports();
        Instance blog = new Instance(storage);
        Post post = blog.create(Instance.input("A", "Some words"));
        Body outdated = new Body(post.body().digest(), post.body().bytes(), 0, "", List.of(), List.of());
        blog.transactions.write("tester", transaction -> {
            transaction.save(post.rewrite(outdated, ""), null, "created");
            return post;
        });
        blog.pulling.markPulled("tester", post.id(), post.version(), "/notes/a.md", "a.md", "laptop");
        blog.clock.advance(Duration.ofDays(1));

        assertThat(new Rereading(blog.transactions, storage.records(), storage.search()).run())
                .isEqualTo(1);

        assertThat(blog.post("a").body()).isEqualTo(post.body());
        assertThat(blog.post("a").stamp().updatedAt()).isEqualTo(post.stamp().updatedAt());
        assertThat(SyncMark.isPulled(blog.post("a"))).isTrue();
    }

    @Test
    void onlyThePostsWhoseSearchWordsChangedSinceFormat2AreIndexedAgain() {
        Storage storage = new InMemoryBlog().ports();
        Instance blog = new Instance(storage);
        blog.create(Instance.input("Text", "كَتَبَ"));
        blog.create(Instance.input("שָׁלוֹם", "Title").slug("title"));
        blog.create(Instance.input("Tag", "Tag").tags("किताब"));
        blog.create(Instance.input("Same", "Café, 数据 and كتب"));
        storage.records().update(Rereading.RECORD, old -> "2");

        assertThat(new Rereading(blog.transactions, storage.records(), storage.search()).run())
                .isEqualTo(3);
        assertThat(blog.post("same").stamp().revision()).isEqualTo(1);
    }
}
