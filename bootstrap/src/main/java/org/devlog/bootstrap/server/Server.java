package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.ssl.CertificateProvider;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.runtime.graceful.GracefulShutdownManager;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.operations.BackupSource;
import org.devlog.adapter.api.operations.MetricsSource;
import org.devlog.adapter.localcopy.CopiedStorage;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.cache.FastPath;
import org.devlog.adapter.web.https.PublicListeners;
import org.devlog.adapter.web.page.ListPage;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.legacy.Adoption;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.reading.Reading;
import org.devlog.application.site.LiveSite;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.LocalCopy;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.backups.DailyBackups;
import org.devlog.bootstrap.monitoring.Metrics;
import org.devlog.bootstrap.monitoring.Traces;
import org.devlog.bootstrap.settings.OwnerFiles;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.domain.Failure;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A running Devlog. Neither listener opens until the certificates are sound and the database, or its local copy, is read. */
public final class Server implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);
    private static final int GRACE_SECONDS = 25;

    /** These close what has been opened, the latest first. */
    private final Deque<Runnable> closers = new ArrayDeque<>();

    private final Purpose purpose;
    private final ChosenStorage storage;
    private final ApplicationContext context;
    private Optional<PublicListeners> front = Optional.empty();

    public Server(Settings settings, Supplier<ChosenStorage> choice, Timing timing) throws IOException {
        this(settings, choice, timing, Purpose.SERVING);
    }

    /** Most of a start is loading classes, so two threads each load their share. */
    public Server(Settings settings, Supplier<ChosenStorage> choice, Timing timing, Purpose purpose)
            throws IOException {
        this.purpose = purpose;
        Listeners.requireFreePorts(settings);
        CompletableFuture<ServerTls> certificates = meanwhile(new TlsFiles(settings)::load);
        closers.push(() -> certificates.handle((tls, failure) -> tls).join());
        try {
            storage = choice.get();
            context = start(settings, certificates, timing);
        } catch (IOException | RuntimeException e) {
            closers.forEach(Runnable::run);
            throw e;
        }
    }

    public ChosenStorage storage() {
        return storage;
    }

    public int posts() {
        return context.getBean(Reading.class).edition().posts().size();
    }

    /** Takes no new connections, and lets the requests in flight finish. */
    @Override
    public void close() {
        front.ifPresent(PublicListeners::stopListening);
        context.getBean(GracefulShutdownManager.class)
                .shutdownGracefully()
                .toCompletableFuture()
                .orTimeout(GRACE_SECONDS, TimeUnit.SECONDS)
                .handle((done, failure) -> {
                    LOG.info(failure == null ? "Stopped." : "Stopped without waiting longer for requests in flight.");
                    return done;
                })
                .join();
        try {
            context.getBean(Statistics.class).store();
        } catch (Failure.Unavailable away) {
            LOG.warn("The last seconds' statistics are lost: {}", away.reason());
        }
        closers.forEach(Runnable::run);
    }

    private ApplicationContext start(Settings settings, CompletableFuture<ServerTls> certificates, Timing timing)
            throws IOException {
        BlogStore store = storage.open();
        closers.push(store::close);
        StorageFaults faults = new StorageFaults(timing.clock(), cause -> LOG.error("Storage fails: {}", cause));

        CompletableFuture<CopiedStorage> opening = meanwhile(() -> {
            certificates.join();
            return LocalCopyWiring.open(storage, store, settings.copyBytes(), timing.clock(), faults);
        });

        Revocations revocations = Revocations.read(new TlsFiles(settings).authority());
        ApplicationContext beans = context(settings, timing, revocations);
        ServerTls tls = certificates.join();
        Metrics metrics = new Metrics(store, tls);
        CopiedStorage opened = opening.join();
        closers.push(opened::close);
        beans.registerSingleton(ServerTls.class, tls)
                .registerSingleton(CertificateProvider.class, tls, Qualifiers.byName(ServerTls.NAME))
                .registerSingleton(Metrics.class, metrics)
                .registerSingleton(MetricsSource.class, metrics)
                .registerSingleton(BackupSource.class, new BackupSource(store, DailyBackups.folderOf(settings)))
                .registerSingleton(StorageFaults.class, faults)
                .registerSingleton(PublicSite.HitCounter.class, metrics)
                .registerSingleton(LocalCopy.class, opened.copy())
                .registerSingleton(StoragePorts.class, opened.ports());

        Transactions transactions = beans.getBean(Transactions.class);
        LiveCatalog live = beans.getBean(LiveCatalog.class);
        Adoption adoption = beans.getBean(Adoption.class);
        Rereading rereading = beans.getBean(Rereading.class);
        LiveSite site = beans.getBean(LiveSite.class);
        SharedRecords records = opened.ports().records();
        CompletableFuture<?> read = meanwhile(() -> {
            if (opened.standIn().isPresent()) {
                standIn(opened.standIn().get(), live, revocations, records);
            } else {
                transactions.follow();
                BackgroundTasks.reread(rereading);
                store.oldBlog().ifPresent(old -> adoption.adopt(old, LOG::info));
                revocations.share(records);
            }
            site.look();
            return live.forReaders().posts();
        });
        EmbeddedServer listeners = beans.getBean(EmbeddedServer.class);
        CompletableFuture<?> templates = meanwhile(beans.getBean(ListPage.class)::warmUp);
        read.join();
        listeners.start();
        templates.join();
        runInBackground(beans, store, settings, timing);
        return beans;
    }

    private void runInBackground(ApplicationContext beans, BlogStore store, Settings settings, Timing timing)
            throws IOException {
        Transactions transactions = beans.getBean(Transactions.class);
        LiveCatalog live = beans.getBean(LiveCatalog.class);
        StoragePorts ports = beans.getBean(StoragePorts.class);
        BackgroundTasks tasks = new BackgroundTasks(timing.poll(), beans.getBean(StorageFaults.class));
        closers.push(tasks::close);
        tasks.followDatabase(transactions, live, beans.getBean(LiveSite.class));
        tasks.followNotices(store, transactions);
        tasks.followCertificates(
                beans.getBean(ServerTls.class), beans.getBean(Revocations.class), live, ports.records());
        tasks.warmUp(ports.writer());
        tasks.lookForDamage(store);
        tasks.followRestores(live, beans.getBean(Rereading.class));
        tasks.storeCounts(beans.getBean(Statistics.class));
        tasks.backUp(new DailyBackups(store, settings, timing.clock()));
        if (settings.endsTls()) {
            tasks.followHttps(serveHttps(settings, timing, beans));
        }
    }

    private static void standIn(
            CopiedStorage.StandIn kept, LiveCatalog live, Revocations revocations, SharedRecords records) {
        LOG.warn("Readers are served from the local copy until the database answers. {}", kept.reason());
        live.standIn(kept.catalog(), kept.reason());
        revocations.learnFrom(records);
    }

    private AcmeCertificate serveHttps(Settings settings, Timing timing, ApplicationContext beans) throws IOException {
        AcmeCertificate certificate = HttpsWiring.certificate(
                settings, beans.getBean(StoragePorts.class).records(), timing.clock());
        certificate.read();
        beans.getBean(Metrics.class).follow(certificate);
        PublicListeners listeners = new PublicListeners(
                beans.getBean(FastPath.class),
                beans.getBean(PublicSite.class),
                certificate,
                new PublicListeners.Guards(timing.idle(), () -> ConnectionLimits.guards(timing.idle())));
        closers.push(listeners::close);
        listeners.open(settings.text(Setting.DEVLOG_BIND), settings.port(), settings.httpsPort());
        front = Optional.of(listeners);
        return certificate;
    }

    /** Micronaut reads no environment of its own, so that the table of settings is the whole truth. */
    private ApplicationContext context(Settings settings, Timing timing, Revocations revocations) throws IOException {
        Traces traces = new Traces(settings);
        closers.push(traces::close);
        Secrets secrets = new Secrets(settings);
        ApplicationContext beans = new ServerContextBuilder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(Listeners.properties(settings, Listeners.publicPort(settings)))
                .singletons(
                        settings,
                        secrets,
                        revocations,
                        traces,
                        timing,
                        purpose,
                        storage,
                        new LiveSite.OnServer(
                                settings.site(),
                                settings.siteKeys(),
                                OwnerFiles.in(settings.path(Setting.DEVLOG_SITE))))
                .start();
        closers.push(beans::close);
        return beans;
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
