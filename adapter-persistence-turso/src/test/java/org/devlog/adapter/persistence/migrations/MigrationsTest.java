package org.devlog.adapter.persistence.migrations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.Stores;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.application.contract.Instance;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MigrationsTest {
    /** {@code CREATE UNIQUE INDEX devlog_posts_slug}. The group is the name. */
    private static final Pattern CREATED_NAME = Pattern.compile("CREATE [A-Z ]+ (\\w+)");

    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    private static List<Map<String, Object>> schema(Database database) {
        return database.withConnection(
                jdbc -> jdbc.rows("SELECT name, sql FROM sqlite_master WHERE name LIKE 'devlog%' ORDER BY name"));
    }

    @Test
    void theLatestVersionIsThatOfTheLastFile() throws IOException {
        try (Stream<Path> files = Files.list(Path.of("src/main/resources/db/migration"))) {
            assertThat(files).hasSize(Migrations.LATEST);
        }
    }

    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void instancesThatStartAtOnceEndInOneSchema(Stores.Kind kind) throws IOException {
        Database alone = stores.empty(kind, folder);
        stores.migrated(alone);
        Database raced = stores.empty(kind, folder);
        List<Migrations> instances = Stream.generate(() -> stores.context(raced).getBean(Migrations.class))
                .limit(3)
                .toList();
        instances.stream()
                .map(migrations ->
                        CompletableFuture.runAsync(() -> migrations.run(raced), task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        instances.get(0).run(raced);
        assertThat(schema(raced)).isEqualTo(schema(alone)).hasSizeGreaterThan(10);
    }

    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void aNewerDatabaseIsRefused(Stores.Kind kind) throws IOException {
        Database database = stores.empty(kind, folder);
        Migrations migrations = stores.migrated(database).getBean(Migrations.class);
        Stores.run(database, "UPDATE " + Migrations.HISTORY + " SET version = '99'");
        assertThatThrownBy(() -> migrations.run(database)).hasMessageContaining("newer release");
    }

    /**
     * A table with a clashing name makes the migration fail at each statement in turn. That leaves the same state as a
     * process that is killed between two statements.
     */
    @ParameterizedTest
    @MethodSource(Stores.KINDS)
    void aMigrationThatStopsAnywhereLeavesNothingAndRunsAgain(Stores.Kind kind) throws IOException {
        Database database = stores.empty(kind, folder);
        Migrations migrations = stores.context(database).getBean(Migrations.class);
        List<String> names = CREATED_NAME
                .matcher(Stores.resource("db/migration/V1__blog.sql"))
                .results()
                .map(found -> found.group(1))
                .toList();
        assertThat(names).hasSizeGreaterThan(10);
        for (String name : names) {
            Stores.run(database, "CREATE TABLE " + name + " (clash)");
            assertThatThrownBy(() -> migrations.run(database))
                    .hasMessageContaining("A migration failed")
                    .hasMessageContaining(name);
            Stores.run(database, "DROP TABLE " + name);
            assertThat(schema(database))
                    .allMatch(table -> table.get("name").toString().startsWith(Migrations.HISTORY));
        }
        assertThat(new Instance(stores.ports(database))
                        .create(Instance.input("Works", "x"))
                        .id())
                .isEqualTo(1);
    }
}
