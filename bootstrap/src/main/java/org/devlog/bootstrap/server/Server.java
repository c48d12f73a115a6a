package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.ssl.CertificateProvider;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.security.GeneralSecurityException;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.persistence.Database;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.OwnerFiles;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.watch.Metrics;
import org.devlog.bootstrap.watch.Traces;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Devlog. Neither listener opens until the certificates are sound and the database is migrated and read. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int GRACE_SECONDS = 25;

    private final Storage storage;
    private final Upkeep upkeep;
    private final Traces traces;

    public Server(Settings settings) throws IOException, GeneralSecurityException {
        Stream.of(Setting.PORT, Setting.MTLS_PORT)
                .flatMap(port -> portFault(settings, port).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new Failure.Unavailable(fault);
                });
        TlsFiles files = new TlsFiles(settings);
        files.createIfMissing();
        ServerTls tls = new ServerTls(files.server(), files.authority());
        Revocations revocations = new Revocations(files.authority());
        Secrets secrets = new Secrets(settings);
        Database database = Storage.database(settings);
        Metrics metrics = new Metrics(database, tls);
        traces = new Traces(settings);
        ApplicationContext context = Storage.builder(database, Listeners.properties(settings))
                .singletons(
                        settings,
                        secrets,
                        revocations,
                        metrics,
                        traces,
                        new PublicSite(settings.site(), settings.port(), settings.path(Setting.DEVLOG_SITE), metrics),
                        new AuthorListener(settings.site(), settings.text(Setting.SESSION_KEY), secrets.cookieKeys()))
                .start();
        context.registerSingleton(ServerTls.class, tls);
        context.registerSingleton(CertificateProvider.class, tls, Qualifiers.byName(ServerTls.NAME));
        storage = new Storage(database, context).migrated(settings);
        LiveCatalog live = storage.bean(LiveCatalog.class);
        live.refresh();
        storage.bean(Authoring.class).adoption().adopt(storage.bean(OldBlog.class), LOG::info);
        revocations.readFile();
        revocations.share(storage.bean(SharedRecords.class));
        storage.bean(OwnerFiles.class);
        storage.bean(EmbeddedServer.class).start();
        upkeep = new Upkeep(storage.bean(Authoring.class), storage.bean(SharedRecords.class), revocations, tls);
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
}
