package org.devlog.adapter.persistence.migrations;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.origin.LastChange;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.Digest;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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
        database.withConnection(jdbc -> {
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

    @Test
    void theSecondFormatOpensWhole() throws IOException {
        Database database = stores.empty(Stores.Kind.FILE, folder);
        Stores.run(database, Stores.resource("format-2.sql"));
        Storage storage = stores.ports(database);
        Instance blog = new Instance(storage);
        Edition edition = blog.reading.edition();
        Post post = blog.post("sowing");

        assertThat(post.slug()).hasToString("sowing-beans");
        assertThat(post.date()).isEqualTo("2025-04-01T00:00:00Z");
        assertThat(post.addresses().earlier()).containsExactly("/spring", "/blog/sowing");
        assertThat(Tag.join(post.tags())).isEqualTo("beans,café");
        assertThat(post.extraFrontMatter()).isEqualTo("mood: calm\n");
        assertThat(post.origin().path()).isEqualTo("sowing.md");
        assertThat(blog.history.diff("sowing-beans", 2)).contains("+slug: \"sowing-beans\"");
        assertThat(blog.reading
                        .list(edition, new PostQuery("planting", List.of(), "", 1, 10))
                        .posts())
                .containsExactly(post);

        assertThat(blog.visibleSlugs()).containsExactly("sowing-beans");
        assertThat(blog.view.markdown(blog.post("harvest"))).isEqualTo("Not ripe yet.\n");
        assertThat(blog.view.series("seasons").postIds()).containsExactly(2L, 1L);

        Image image = edition.shownImage(post.images().get(0).id()).orElseThrow();
        Image attachment =
                edition.shownAttachment(post.images().get(1).id(), "plan.csv").orElseThrow();
        assertThat(Digest.of(blog.reading.open(image, image.original()).readAllBytes()))
                .isEqualTo(image.id());
        assertThat(blog.reading.open(attachment, attachment.original())).hasContent("crop,rows\nbeans,2\n");
        assertThat(blog.html("sowing-beans")).contains("width=\"5\"", "/files/" + attachment.id() + "/plan.csv");

        assertThat(blog.site.get().title()).isEqualTo("Garden notes");
        assertThat(blog.site.bundle().text(".site/style.css")).contains("body { color: green; }\n");
        assertThat(storage.records().get(Rereading.RECORD)).contains("2");
    }

    @Test
    void postsOfTheSecondFormatKeepTheirTagsAddressesAndDoNotSeemChanged() throws IOException {
        Database database = stores.empty(Stores.Kind.FILE, folder);
        Stores.run(database, Stores.resource("format-2.sql"));
        Storage storage = stores.ports(database);
        Instance blog = new Instance(storage);
        Instant stored = blog.post("sowing").stamp().updatedAt();

        new Rereading(blog.transactions, storage.records(), storage.search()).run();

        assertThat(LastChange.of(blog.post("sowing"), ZoneOffset.UTC)).isEqualTo(stored);
        assertThat(blog.reading.edition().tags().find("cafe").orElseThrow().tag())
                .isEqualTo(new Tag("café", "cafe"));
    }

    /** Each dump holds the checksums that Flyway gave the migrations when they were released. */
    @ParameterizedTest
    @CsvSource({"format-1.sql,V1__blog.sql", "format-2.sql,V2__text_format.sql"})
    void aReleasedMigrationIsUnchanged(String dump, String migration) throws IOException {
        Database fresh = stores.empty(Stores.Kind.FILE, folder);
        stores.migrated(fresh);
        long checksum = fresh.withConnection(
                jdbc -> jdbc.number("SELECT checksum FROM " + Migrations.HISTORY + " WHERE script = ?", migration));

        assertThat(Stores.resource(dump)).contains("'" + migration + "'," + checksum + ",");
    }
}
