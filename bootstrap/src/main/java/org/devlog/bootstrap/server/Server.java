package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.ssl.CertificateProvider;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.persistence.Database;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.ListPage;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.legacy.Adoption;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.bootstrap.monitoring.Metrics;
import org.devlog.bootstrap.monitoring.Traces;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Devlog. Neither listener opens until the certificates are sound and the database is migrated and read. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int GRACE_SECONDS = 25;

    private final Storage storage;
    private final BackgroundTasks upkeep;
    private final Traces traces;

    /** Most of a start is loading classes, so two threads each load their share. */
    public Server(Settings settings) throws IOException {
        Stream.of(Setting.PORT, Setting.MTLS_PORT)
                .flatMap(port -> portFault(settings, port).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new Failure.Conflict(fault);
                });
        TlsFiles files = new TlsFiles(settings);
        Database database = Storage.database(settings);
        CompletableFuture<ServerTls> certificates = meanwhile(files::load);
        CompletableFuture<Metrics> measuring = certificates.thenApply(tls -> new Metrics(database, tls));
        CompletableFuture<Boolean> current = certificates.thenApply(any -> Storage.isCurrent(settings, database));
        traces = new Traces(settings);
        Secrets secrets = new Secrets(settings);
        Revocations revocations = new Revocations(files.authority());
        PublicSite site = new PublicSite(
                settings.site(),
                settings.port(),
                settings.path(Setting.DEVLOG_SITE),
                settings.libsql().isPresent());
        ApplicationContext context = Storage.builder(database, Listeners.properties(settings))
                .singletons(
                        settings,
                        secrets,
                        revocations,
                        traces,
                        site,
                        new AuthorListener(settings.site(), settings.text(Setting.SESSION_KEY), secrets.cookieKeys()))
                .start();
        ServerTls tls = certificates.join();
        context.registerSingleton(ServerTls.class, tls)
                .registerSingleton(CertificateProvider.class, tls, Qualifiers.byName(ServerTls.NAME));
        context.registerSingleton(Metrics.class, measuring.join())
                .registerSingleton(PublicSite.HitCounter.class, measuring.join());
        storage = current.join() ? new Storage(database, context) : new Storage(database, context).migrated(settings);

        Transactions transactions = storage.bean(Transactions.class);
        LiveCatalog live = storage.bean(LiveCatalog.class);
        Adoption adoption = storage.bean(Adoption.class);
        SharedRecords records = storage.bean(SharedRecords.class);
        OldBlog old = storage.bean(OldBlog.class);
        CompletableFuture<?> read = meanwhile(() -> {
            transactions.follow();
            adoption.adopt(old, LOG::info);
            revocations.readFile();
            revocations.share(records);
            return live.forReaders().posts();
        });
        EmbeddedServer listeners = storage.bean(EmbeddedServer.class);
        CompletableFuture<?> templates = meanwhile(storage.bean(ListPage.class)::warmUp);
        read.join();
        listeners.start();
        templates.join();
        upkeep = new BackgroundTasks(transactions, live, records, revocations, tls);
    }

    public static Optional<String> portFault(Settings settings, Setting port) {
        return Listeners.fault(settings, port);
    }

    public int posts() {
        return storage.bean(Reading.class).edition().posts().size();
    }

    public String databaseName() {
        return storage.database().name();
    }

    /** Takes no new connections, and lets the requests in flight finish. */
    @Override
    public void close() {
        storage.bean(GracefulShutdownManager.class)
                .shutdownGracefully()
                .toCompletableFuture()
                .orTimeout(GRACE_SECONDS, TimeUnit.SECONDS)
                .handle((done, failure) -> {
                    LOG.info(failure == null ? "Stopped." : "Stopped without waiting longer for requests in flight.");
                    return done;
                })
                .join();
        upkeep.close();
        traces.close();
        storage.close();
    }

    private static <T> CompletableFuture<T> meanwhile(Callable<T> work) {
        return CompletableFuture.supplyAsync(
                () -> {
                    try {
                        return work.call();
                    } catch (Exception e) {
                        throw new CompletionException(e);
                    }
                },
                task -> new Thread(task, "start").start());
    }
}
