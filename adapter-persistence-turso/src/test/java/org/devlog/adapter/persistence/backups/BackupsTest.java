package org.devlog.adapter.persistence.backups;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.application.contract.Instance;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BackupsTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    @ParameterizedTest
    @CsvSource({"FILE,SQLD", "SQLD,FILE"})
    @Tag(Services.TAG)
    void aBlogMovesWhileItIsBeingWritten(Stores.Kind from, Stores.Kind to) throws IOException {
        ApplicationContext source = stores.migrated(stores.empty(from, folder));
        Instance blog = new Instance(Stores.ports(source));
        blog.create(input("First", "findable"));
        byte[] photo = new byte[3 << 20];
        new Random(3).nextBytes(photo);
        String imageId =
                blog.images.attach("tester", "first", photo, "a.png", null).id();
        AtomicBoolean writing = new AtomicBoolean(true);
        CompletableFuture<Void> writer = CompletableFuture.runAsync(() -> {
            for (int i = 0; writing.get() && i < 500; i++) {
                blog.create(input("Part", "text " + i).series("All"));
            }
        });
        await().until(() -> blog.visibleSlugs().size() > 3);
        Path file = folder.resolve("a backup?.db");
        long posts = Stores.backups(source).backup(file);
        writing.set(false);
        writer.join();

        ApplicationContext target = stores.migrated(stores.empty(to, folder));
        Instance moved = new Instance(Stores.ports(target));
        moved.create(input("In the way", "x"));
        moved.posts.delete("tester", "in-the-way", post -> true);
        Stores.ports(target).records().replace("revoked", null, "kept");
        assertThatThrownBy(() -> Stores.backups(target).restore(file, false)).hasMessageContaining("--force");
        assertThat(Stores.backups(target).restore(file, true)).isEqualTo(posts);

        moved.live.refresh();
        Edition edition = moved.reading.edition();
        assertThat(moved.visibleSlugs()).hasSize((int) posts).doesNotContain("in-the-way");
        assertThat(edition.series().get(0).postIds()).hasSize((int) posts - 1);
        assertThat(moved.visibleSlugs()).allMatch(slug -> !moved.html(slug).isEmpty());
        assertThat(moved.reading
                        .list(edition, new PostQuery("text", List.of(), "", 1, 10))
                        .total())
                .isEqualTo(posts - 1);
        assertThat(moved.history.of("first")).hasSize(2);
        Image image = edition.shownImage(imageId).orElseThrow();
        assertThat(moved.reading.open(image, image.full()).readAllBytes()).isEqualTo(photo);
        assertThat(Stores.ports(target).records().get("revoked")).contains("kept");
    }

    @Test
    void aFileThatIsNoBackupChangesNothing() throws IOException {
        ApplicationContext context = stores.migrated(stores.empty(Stores.Kind.FILE, folder));
        Instance blog = new Instance(Stores.ports(context));
        blog.create(input("Kept", "x"));
        Path whole = folder.resolve("whole.db");
        Stores.backups(context).backup(whole);
        for (byte[] bytes : List.of(
                new byte[0],
                "not a database".repeat(99).getBytes(UTF_8),
                Arrays.copyOf(Files.readAllBytes(whole), 20_000))) {
            Path file = Files.write(folder.resolve("bad.db"), bytes);
            assertThatThrownBy(() -> Stores.backups(context).restore(file, true))
                    .isInstanceOf(Failure.Unreadable.class);
        }
        assertThat(new Instance(Stores.ports(context)).visibleSlugs()).containsExactly("kept");
    }

    @Test
    void everyTableIsCopied() throws IOException {
        Database database = stores.empty(Stores.Kind.FILE, folder);
        stores.migrated(database);
        List<Map<String, Object>> tables = database.withConnection(jdbc -> jdbc.rows(
                "SELECT name FROM pragma_table_list WHERE name LIKE 'devlog%' AND type <> 'shadow' AND name <> ?",
                Migrations.HISTORY));
        assertThat(Stream.of(
                                TableCopy.CONTENT,
                                TableCopy.LOGS,
                                TableCopy.CATALOG,
                                List.of(TableCopy.HEAD, TableCopy.RECORDS, TableCopy.SEARCH))
                        .flatMap(List::stream)
                        .map(table -> Map.<String, Object>of("name", table.table())))
                .containsExactlyInAnyOrderElementsOf(tables);
    }
}
