package org.devlog.adapter.persistence.migrations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What a release stored must open in every later one. A dump is never edited: a new format adds its own. */
class FormatTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    @Test
    void theFirstFormatOpensWhole() throws IOException {
        Database database = stores.empty(Stores.Kind.FILE, folder);
        Stores.run(database, Stores.resource("format-1.sql"));
        Instance blog = new Instance(stores.ports(database));

        Post post = blog.post("first");
        assertThat(post.slug()).hasToString("renamed");
        assertThat(post.date()).isEqualTo("2024-03-01T00:00:00Z");
        assertThat(post.addresses().earlier()).containsExactly("/old", "/blog/first");
        assertThat(List.of(
                        Tag.join(post.tags()),
                        post.extraFrontMatter(),
                        post.origin().path()))
                .containsExactly("C++,café", "mood: calm\n", "first.md");
        assertThat(blog.html("renamed")).contains("href=\"/blog/second\"", "width=\"3\"");
        assertThat(blog.visibleSlugs()).containsExactly("renamed");
        assertThat(blog.view.edition().series().get(0).postIds()).containsExactly(1L, 2L);
        assertThat(blog.history.diff("renamed", 2)).contains("+slug: \"renamed\"");
        assertThat(blog.reading
                        .list(blog.reading.edition(), new PostQuery("deploying", List.of(), "", 1, 10))
                        .posts())
                .containsExactly(post);
        Image image =
                blog.reading.edition().shownImage(post.images().get(0).id()).orElseThrow();
        assertThat(Digest.of(blog.reading.open(image, image.original()).readAllBytes()))
                .isEqualTo(image.id());
    }

    @Test
    void textsOfTheFirstFormatAreReadAgainOnceWithoutSeemingEdited() throws IOException {
        Database database = stores.empty(Stores.Kind.FILE, folder);
        Stores.run(database, Stores.resource("format-1.sql"));
        database.with(jdbc -> {
            jdbc.execute("UPDATE devlog_posts SET opening = 'As first read' WHERE id = 1");
            return true;
        });
        Storage storage = stores.ports(database);
        Instance blog = new Instance(storage);
        Post before = blog.post("renamed");
        Rereading rereading = new Rereading(blog.transactions, storage.records(), storage.search());

        assertThat(List.of(rereading.run(), rereading.run())).containsExactly(1, 0);
        Post after = blog.post("renamed");
        assertThat(after.body().opening()).isNotEqualTo("As first read");
        assertThat(List.of(after.body().digest(), after.origin(), after.stamp().updatedAt()))
                .containsExactly(
                        before.body().digest(), before.origin(), before.stamp().updatedAt());
    }

    /** The dump holds the checksum that Flyway gave the file when it was released. */
    @Test
    void theFirstMigrationIsUnchanged() throws IOException {
        Database fresh = stores.empty(Stores.Kind.FILE, folder);
        stores.migrated(fresh);
        long checksum =
                fresh.with(jdbc -> jdbc.number("SELECT checksum FROM " + Migrations.HISTORY + " WHERE version = '1'"));
        assertThat(Stores.resource("format-1.sql")).contains("'V1__blog.sql'," + checksum + ",");
    }
}
