package org.devlog.adapter.persistence;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.devlog.application.contract.Instance.input;

import io.micronaut.context.ApplicationContext;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.Signature;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.adapter.persistence.database.Database;
import org.devlog.adapter.persistence.database.Jdbc;
import org.devlog.adapter.persistence.migrations.Migrations;
import org.devlog.application.authoring.port.Change;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.testing.Services;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** What can go wrong between Devlog and a real {@code sqld}. */
@Tag(Services.TAG)
class LibsqlTest {
    @TempDir
    Path folder;

    @RegisterExtension
    final Stores stores = new Stores();

    private Sqld sqld;

    @BeforeEach
    void start() throws IOException {
        sqld = stores.closing(Sqld.primary(folder.resolve("primary")));
    }

    private Instance through(RecordingProxy proxy) {
        stores.migrated(sqld.database());
        return new Instance(stores.ports(Database.libsql(proxy.uri(), "")));
    }

    @Test
    void carriesEveryType() {
        Map<String, Object> row = sqld.database()
                .withConnection(jdbc ->
                        jdbc.rows("SELECT ? a, ? b, ? c, ? d, NULL e", Long.MIN_VALUE, 1.5, "é\0x", new byte[] {0, -1}))
                .get(0);
        assertThat(row.values()).containsExactly(Long.MIN_VALUE, 1.5, "é\0x", new byte[] {0, -1}, null);
        assertThatThrownBy(() ->
                        sqld.database().withConnection(jdbc -> jdbc.connection().setSavepoint()))
                .hasMessageContaining("setSavepoint is not implemented");
    }

    @Test
    void roundTripsDoNotGrowWithPostsOrTags() throws IOException {
        RecordingProxy proxy = stores.closing(new RecordingProxy(sqld.port()));
        Instance blog = through(proxy);
        List<Integer> trips = new ArrayList<>();
        for (int tags = 1; tags <= 50; tags += 7) {
            proxy.requests().clear();
            blog.create(input("Post", "text")
                    .series("S")
                    .tags(IntStream.range(0, tags).mapToObj(i -> "t" + i).collect(Collectors.joining(","))));
            trips.add(proxy.requests().size());
        }
        assertThat(trips).containsOnly(11);
    }

    @Test
    void aMigrationAndARestoreTakeFewTripsInOneTransaction() throws IOException {
        ApplicationContext source = stores.migrated(stores.empty(Stores.Kind.FILE, folder));
        Instance blog = new Instance(Stores.ports(source));
        IntStream.range(0, 110).forEach(i -> blog.create(input("Post", "text " + i)));
        Stores.backups(source).backup(folder.resolve("b.db"));
        RecordingProxy proxy = stores.closing(new RecordingProxy(sqld.port()));
        ApplicationContext target = stores.migrated(Database.libsql(proxy.uri(), ""));
        assertThat(Stores.backups(target).restore(folder.resolve("b.db"), false))
                .isEqualTo(110);

        int trips = 0;
        List<Integer> transactions = new ArrayList<>();
        for (String request : proxy.requests()) {
            trips = request.contains("BEGIN IMMEDIATE") ? 1 : trips + 1;
            if (request.contains("\"COMMIT\"")) {
                transactions.add(trips);
            }
        }
        assertThat(transactions).hasSizeGreaterThan(2).allMatch(count -> count <= 9);
        assertThat(sqld.database()
                        .<Long>withConnection(
                                jdbc -> jdbc.number("SELECT count(*) FROM sqlite_master WHERE name LIKE '%staged%'")))
                .isZero();
    }

    @Test
    void aCommitWhoseAnswerIsLostIsNotSentAgain() throws IOException {
        RecordingProxy proxy = stores.closing(new RecordingProxy(sqld.port()));
        Instance blog = through(proxy);
        proxy.loseAnswerTo(request -> request.contains("COMMIT"));
        assertThatThrownBy(() -> blog.create(input("Once", "x"))).isInstanceOf(Failure.Unavailable.class);
        assertThat(proxy.requests())
                .filteredOn(request -> request.contains("COMMIT"))
                .hasSize(1);
        blog.live.refresh();
        assertThat(blog.visibleSlugs()).containsExactly("once");
    }

    @Test
    void aReadWhoseAnswerIsLostIsTriedAgain() throws IOException {
        RecordingProxy proxy = stores.closing(new RecordingProxy(sqld.port()));
        AtomicInteger losses = new AtomicInteger(2);
        proxy.loseAnswerTo(request -> losses.getAndDecrement() > 0);
        long seven = Database.libsql(proxy.uri(), "").withConnection(jdbc -> jdbc.number("SELECT 7"));
        assertThat(seven).isEqualTo(7);
        assertThat(proxy.requests()).hasSize(3);
    }

    @Test
    void aTransactionThatTheServerEndedDoesNotGoOn() throws SQLException {
        Database database = sqld.database();
        Stores.run(database, "CREATE TABLE t (x)");
        try (Connection slow = database.source().getConnection()) {
            Jdbc jdbc = new Jdbc(slow);
            slow.setAutoCommit(false);
            jdbc.rows("INSERT INTO t VALUES ('before')");
            await().atMost(Duration.ofSeconds(20))
                    .ignoreExceptions()
                    .untilAsserted(() -> Stores.run(database, "INSERT INTO t VALUES ('other')"));
            assertThatThrownBy(() -> jdbc.rows("INSERT INTO t VALUES ('after')"))
                    .isInstanceOf(SQLException.class);
            jdbc.execute("INSERT INTO t VALUES ('deferred')");
            assertThatThrownBy(slow::commit).isInstanceOf(SQLException.class);
        }
        List<Map<String, Object>> rows = database.withConnection(jdbc -> jdbc.rows("SELECT DISTINCT x FROM t"));
        assertThat(rows).containsExactly(Map.of("x", "other"));
    }

    @Test
    void moreFailedTransactionsThanTheServerHasStreamsLeaveItUsable() {
        Database database = sqld.database();
        for (int i = 0; i < 150; i++) {
            assertThatThrownBy(() -> database.withConnection(
                            jdbc -> jdbc.inTransaction(same -> jdbc.number("SELECT x FROM missing"))))
                    .hasMessageContaining("no such table");
        }
    }

    @Test
    void anInstanceOnAReplicaReadsItsOwnWritesAndRacesFairly() throws IOException {
        Instance first = new Instance(stores.ports(sqld.database()));
        Instance second = new Instance(stores.ports(
                stores.closing(sqld.replica(folder.resolve("replica"))).database()));
        Stream.of(first, second)
                .map(blog -> CompletableFuture.runAsync(
                        () -> IntStream.range(0, 10).forEach(i -> {
                            String text = "text " + UUID.randomUUID();
                            Post post = blog.create(input("Same", text).series("Race"));
                            assertThat(blog.html(post.slug().value())).contains(text);
                        }),
                        task -> new Thread(task).start()))
                .toList()
                .forEach(CompletableFuture::join);
        await().untilAsserted(() -> {
            second.live.refresh();
            assertThat(second.visibleSlugs()).hasSize(20).doesNotHaveDuplicates();
            assertThat(second.reading.edition().series().get(0).postIds())
                    .hasSize(20)
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void aCatalogLargerThanOneAnswerIsReadInParts() {
        Storage storage = stores.ports(sqld.database());
        // Each post has 250 KB of links, so the 45 posts exceed the 10 MB of one answer.
        String[] links = IntStream.range(0, 500)
                .mapToObj(i -> "/" + "x/".repeat(245) + i)
                .toArray(String[]::new);
        for (int id = 1; id <= 45; id++) {
            Revision revision =
                    new Revision(Posts.post(id, "post-" + id).links(links).build(), null, null, "saved", "tester");
            storage.writer()
                    .commit(new Change(id - 1, List.of(revision), List.of(), List.of(), Map.of(), List.of(), null));
        }
        assertThatThrownBy(() -> sqld.database().withConnection(jdbc -> jdbc.rows("SELECT links FROM devlog_posts")))
                .hasMessageContaining("RESPONSE_TOO_LARGE");
        assertThat(new Instance(storage).visibleSlugs()).hasSize(45);
    }

    @Test
    void aTokenIsSentAndNeverShownAndDoctorFindsOneThatCannotWrite() throws Exception {
        KeyPair keys = KeyPairGenerator.getInstance("Ed25519").generateKeyPair();
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        byte[] spki = keys.getPublic().getEncoded();
        Path keyFile = Files.writeString(
                folder.resolve("jwt"), base64.encodeToString(Arrays.copyOfRange(spki, spki.length - 32, spki.length)));
        Sqld guarded =
                stores.closing(Sqld.primary(folder.resolve("guarded"), "--auth-jwt-key-file", keyFile.toString()));

        BlogStore writing =
                stores.closing(new SqlBlogStore(Database.libsql(guarded.uri(), token(keys, "rw")), "remote"));
        BlogStore reading =
                stores.closing(new SqlBlogStore(Database.libsql(guarded.uri(), token(keys, "ro")), "remote"));

        assertThat(writing.check()).singleElement().asString().contains("OK", "will be migrated");
        assertThat(reading.check()).singleElement().asString().contains("FAULT", "would fail in a server");
        assertThat(Database.libsql(guarded.uri(), token(keys, "ro"))
                        .<Long>withConnection(jdbc -> jdbc.number("SELECT count(*) FROM sqlite_master")))
                .isZero();
        writing.migrate();
        assertThat(writing.check()).singleElement().asString().contains("OK", "is up to date");
        assertThat(reading.check())
                .singleElement()
                .asString()
                .contains("FAULT", "would fail in a server", "LIBSQL_TOKEN");
        assertThat(reading.ports().reader().changesSince(0).version()).isZero();
        assertThatThrownBy(() -> Migrations.isCurrent(Database.libsql(guarded.uri(), "hunter2")))
                .hasMessageContaining("refused the token")
                .hasMessageNotContaining("hunter2");
    }

    /** {@code access} is {@code rw} or {@code ro}. */
    private static String token(KeyPair keys, String access) throws GeneralSecurityException {
        Base64.Encoder base64 = Base64.getUrlEncoder().withoutPadding();
        String claims = base64.encodeToString("{\"alg\":\"EdDSA\"}".getBytes(UTF_8)) + "."
                + base64.encodeToString(("{\"exp\":99999999999,\"a\":\"" + access + "\"}").getBytes(UTF_8));
        Signature signature = Signature.getInstance("Ed25519");
        signature.initSign(keys.getPrivate());
        signature.update(claims.getBytes(UTF_8));
        return claims + "." + base64.encodeToString(signature.sign());
    }
}
