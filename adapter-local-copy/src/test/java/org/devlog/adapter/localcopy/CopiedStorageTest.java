package org.devlog.adapter.localcopy;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import ch.qos.logback.classic.Logger;
import ch.qos.logback.classic.spi.ILoggingEvent;
import ch.qos.logback.core.read.ListAppender;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.awaitility.core.ThrowingRunnable;
import org.devlog.application.contract.Instance;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.LocalCopy;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.LoggerFactory;

/** The copy on a real folder, in front of a database that can be made unavailable. */
class CopiedStorageTest {
    private static final long ONE_MIB = 1 << 20;
    private static final String NEEDED_AT_START = "revoked";

    @TempDir
    Path dataFolder;

    private final ListAppender<ILoggingEvent> log = new ListAppender<>();
    private final Logger logger = (Logger) LoggerFactory.getLogger("org.devlog.adapter.localcopy");
    private final List<CopyingServer> started = new ArrayList<>();
    private RemoteDatabase database = new RemoteDatabase();

    @BeforeEach
    void recordTheLog() {
        log.start();
        logger.addAppender(log);
    }

    @AfterEach
    void stop() {
        started.forEach(CopyingServer::close);
        logger.detachAppender(log);
    }

    @Test
    void aServerStartsFromTheCopyDuringAnOutage() throws IOException {
        Post post = database.author.create(Instance.input("Kept", "Kept words").series("Parts"));
        byte[] picture = "picture bytes".getBytes(UTF_8);
        String imageId = database.author
                .images
                .attach("tester", "kept", picture, "a.png", null)
                .id();
        CopyingServer first = start();
        awaitInCopy("picture bytes");
        first.close();

        database.available = false;
        CopyingServer server = start();

        assertThat(server.live.outage()).contains("The database is down.");
        assertThat(server.live.forReaders().posts()).containsExactly(database.author.post("kept"));
        assertThat(server.live.forReaders().series())
                .isEqualTo(database.author.reading.edition().series());
        assertThat(server.markdown(post)).isEqualTo("Kept words");
        assertThat(server.imageBytes(imageId)).isEqualTo(picture);
    }

    @Test
    void aPostThatWasDeletedDoesNotComeBackAfterARestart() throws IOException {
        Post withdrawn = database.publish("Withdrawn", "Regretted");
        CopyingServer first = start();
        database.publish("Later", "Words");
        first.poll();
        database.delete(withdrawn);
        first.poll();
        first.close();

        database.available = false;

        assertThat(start().visibleSlugs()).containsExactly("later");
    }

    @Test
    void theTextOfTheServersOwnWriteIsCopiedWithoutAskingTheDatabase() throws IOException {
        CopyingServer server = start();
        Post post = database.publish("Own", "Own words");
        LiveCatalog.Snapshot written = database.author.live.snapshot();
        database.available = false;

        server.live.advance(
                written.version(), written.catalog(), Map.of(post.body().digest(), "Own words"));

        assertThat(server.markdown(post)).isEqualTo("Own words");
    }

    @Test
    void theMigrationRunsOnceWhenTheDatabaseIsBack() throws IOException {
        start().close();
        database.available = false;
        database.migrations.set(0);
        CopyingServer server = start();
        assertThatThrownBy(server::poll).isInstanceOf(Failure.Unavailable.class);

        database.available = true;
        server.poll();
        server.poll();

        assertThat(database.migrations).hasValue(1);
        assertThat(server.live.outage()).isEmpty();
    }

    @Test
    void onlyTheRecordsThatAStartNeedsComeFromTheCopy() throws IOException {
        CopyingServer first = start();
        first.records.replace(NEEDED_AT_START, null, "old key");
        first.records.replace("visits", null, "many readers");
        first.close();
        database.blog.replace(NEEDED_AT_START, "old key", "new key");
        database.available = false;

        CopyingServer server = start();

        assertThat(server.records.get(NEEDED_AT_START)).contains("old key");
        assertThatThrownBy(() -> server.records.get("visits")).isInstanceOf(Failure.Unavailable.class);
        assertThat(textOfCopy()).doesNotContain("many readers");

        database.available = true;
        server.poll();

        assertThat(server.records.get(NEEDED_AT_START)).contains("new key");
        assertThat(server.records.getAll(List.of("visits"))).containsEntry("visits", "many readers");
        assertThat(textOfCopy()).contains("new key");
    }

    @Test
    void withoutACopyAnOutageStopsTheStart() {
        database.available = false;

        assertThatThrownBy(this::start).isInstanceOf(Failure.Unavailable.class);
    }

    @Test
    void aCopyOfAnotherDatabaseIsNotUsed() throws IOException {
        database.publish("Mine", "Words");
        start().close();
        database.available = false;

        assertThatThrownBy(() -> start(Optional.of("another database"), ONE_MIB))
                .isInstanceOf(Failure.Unavailable.class);
    }

    @Test
    void aDamagedCatalogIsNotUsedAndIsWrittenAgain() throws IOException {
        database.publish("Mine", "Words");
        start().close();
        Files.writeString(copyFolder().resolve("catalog"), "{\"posts\":[", StandardOpenOption.APPEND);

        database.available = false;
        assertThatThrownBy(this::start).isInstanceOf(Failure.Unavailable.class);

        database.available = true;
        start().close();
        database.available = false;
        assertThat(start().visibleSlugs()).containsExactly("mine");
    }

    @Test
    void aDatabaseThatComesBackEmptyEmptiesTheCopy() throws IOException {
        database.publish("Mine", "Mine alone");
        CopyingServer first = start();
        awaitInCopy("Mine alone");
        first.close();
        database = new RemoteDatabase();
        database.available = false;
        CopyingServer server = start();
        assertThat(server.visibleSlugs()).containsExactly("mine");

        database.available = true;
        server.poll();

        assertThat(server.visibleSlugs()).isEmpty();
        assertThat(textOfCopy()).doesNotContain("Mine");
    }

    @Test
    void aDamagedTextIsReadFromTheDatabaseAndFetchedAgain() throws IOException {
        Post post = database.publish("Post", "True words");
        CopyingServer server = start();
        awaitInCopy("True words");
        Path file = copyFolder().resolve("content").resolve(post.body().digest());
        Files.writeString(file, "damaged");

        assertThat(server.markdown(post)).isEqualTo("True words");

        eventually(() -> {
            database.author.clock.advance(Duration.ofMinutes(2));
            server.poll();
            assertThat(server.storage.copy().markdown(post.body().digest())).contains("True words");
        });
    }

    @Test
    void theCopyKeepsTheNewestPostsThatFitAndIsRebuiltWhenDeleted() throws IOException {
        CopyingServer server = start();
        for (int day = 1; day <= 3; day++) {
            String text = "word ".repeat(80_000) + "end" + day;
            database.author.create(
                    Instance.input("Day " + day, text).publishedAt(Instant.parse("2020-01-0" + day + "T00:00:00Z")));
            server.poll();
        }
        ThrowingRunnable holdsTheNewest =
                () -> assertThat(Stream.of("end1", "end2", "end3").filter(textOfContent()::contains))
                        .containsExactly("end2", "end3");
        eventually(holdsTheNewest);

        Files.move(copyFolder(), dataFolder.resolve("deleted"));
        server.poll();

        eventually(holdsTheNewest);
        assertThat(loggedMessages()).containsOnlyOnce("Raise DEVLOG_COPY");
    }

    @Test
    void aPurgeLeavesNothingOfThePostOnceThePollReturns() throws IOException {
        database.publish("Kept", "Harmless");
        Post leak = database.publish("Leak", "hunter2");
        CopyingServer server = start();
        awaitInCopy("hunter2");
        awaitInCopy("Harmless");

        database.purge(leak);
        server.poll();

        assertThat(textOfCopy()).contains("Harmless").doesNotContain("hunter2", "Leak");
    }

    @Test
    void aSecondServerLeavesTheCopyAloneUntilTheFirstHasStopped() throws IOException {
        database.publish("First", "Words");
        CopyingServer owner = start();
        awaitInCopy("Words");
        database.publish("Second", "Words");

        CopyingServer second = start();

        assertThat(second.visibleSlugs()).hasSize(2);
        assertThat(loggedMessages()).containsOnlyOnce("Another instance uses it");
        assertThat(textOfCopy()).contains("First").doesNotContain("Second");

        owner.close();
        database.author.clock.advance(Duration.ofMinutes(1));
        second.poll();

        assertThat(textOfCopy()).contains("Second");
    }

    @Test
    void aFolderThatCannotBeWrittenCostsOnlyTheCopy() throws IOException {
        Files.writeString(copyFolder(), "in the way");
        CopyingServer server = start();
        Post post = database.publish("Served", "Words");
        database.author.clock.advance(Duration.ofMinutes(1));
        server.poll();

        assertThat(server.visibleSlugs()).containsExactly("served");
        assertThat(server.markdown(post)).isEqualTo("Words");
        assertThat(loggedMessages()).containsOnlyOnce("No local copy can be kept");
    }

    @Test
    void aCopyThatCannotBeUpdatedIsDeleted() throws IOException {
        Post post = database.publish("Withdrawn", "Regretted");
        CopyingServer server = start();
        awaitInCopy("Regretted");
        Path catalog = copyFolder().resolve("catalog");
        Files.delete(catalog);
        Files.createDirectory(catalog);

        database.delete(post);
        server.poll();

        assertThat(catalog).doesNotExist();
        assertThat(textOfCopy()).doesNotContain("Regretted");
    }

    @Test
    void turningTheCopyOffDeletesIt() throws IOException {
        start().close();
        assertThat(copyFolder()).exists();

        start(Optional.of("the database"), 0);

        assertThat(copyFolder()).doesNotExist();
    }

    @Test
    void aLocalDatabaseHasNoCopy() throws IOException {
        assertThat(start(Optional.empty(), ONE_MIB).storage.copy()).isSameAs(LocalCopy.NONE);
        assertThat(copyFolder()).doesNotExist();
    }

    /** A later release must be able to start from this release's copy. */
    @Test
    void theCatalogFileKeepsItsFormat() throws IOException {
        start().close();

        assertThat(Files.readAllLines(copyFolder().resolve("catalog")))
                .containsExactly(
                        "devlog-copy-1 " + Digest.of("the database"),
                        "{\"posts\":[],\"gonePosts\":[],\"images\":[],\"series\":null,\"records\":null}");
    }

    private CopyingServer start() throws IOException {
        return start(Optional.of("the database"), ONE_MIB);
    }

    private CopyingServer start(Optional<String> identity, long limitBytes) throws IOException {
        CopySettings settings = new CopySettings(dataFolder, identity, limitBytes, NEEDED_AT_START::equals);
        CopyingServer server = new CopyingServer(settings, database);
        started.add(server);
        return server;
    }

    private Path copyFolder() {
        return dataFolder.resolve("outage-copy");
    }

    private void awaitInCopy(String text) {
        eventually(() -> assertThat(textOfContent()).contains(text));
    }

    private static void eventually(ThrowingRunnable assertion) {
        await().pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofSeconds(30))
                .untilAsserted(assertion);
    }

    /** Returns the catalog and all content files as one text. */
    private String textOfCopy() throws IOException {
        return textOf(copyFolder().resolve("catalog")) + textOfContent();
    }

    /** Returns the content files that are complete as one text. */
    private String textOfContent() throws IOException {
        Path folder = copyFolder().resolve("content");
        StringBuilder text = new StringBuilder();
        for (String name : new ContentFiles(folder, new PlainDisk()).names()) {
            if (!name.equals("partial")) {
                text.append(textOf(folder.resolve(name)));
            }
        }
        return text.toString();
    }

    private static String textOf(Path file) throws IOException {
        try {
            return Files.readString(file, ISO_8859_1);
        } catch (NoSuchFileException deleted) {
            return "";
        }
    }

    private String loggedMessages() {
        synchronized (log) {
            return log.list.stream().map(ILoggingEvent::getFormattedMessage).collect(Collectors.joining("\n"));
        }
    }
}
