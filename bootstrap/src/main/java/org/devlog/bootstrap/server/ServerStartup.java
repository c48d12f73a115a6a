package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.netty.NettyEmbeddedServer;
import io.micronaut.http.ssl.CertificateProvider;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.util.Deque;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.operations.BackupSource;
import org.devlog.adapter.api.operations.MetricsSource;
import org.devlog.adapter.localcopy.CopiedStorage;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.acme.SiteCertificates;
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
import org.devlog.application.site.LiveSite;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.LocalCopy;
import org.devlog.application.storage.StorageFaults;
import org.devlog.bootstrap.backups.DailyBackups;
import org.devlog.bootstrap.monitoring.Metrics;
import org.devlog.bootstrap.monitoring.Traces;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.SiteFolder;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Opens the parts of a server in the right order. Most of a start is spent loading classes, so independent steps run in
 * parallel. Neither listener opens until the certificates are loaded and the database, or its local copy, is read.
 */
final class ServerStartup {
    /** What is logged here belongs to the server, and so carries its name. */
    private static final Logger LOG = LoggerFactory.getLogger(Server.class);

    private final Settings settings;
    private final Timing timing;
    private final ServerMode mode;
    private final Deque<Runnable> closers;
    private final CompletableFuture<ServerTls> certificates;

    /**
     * Starts to load the certificates. For everything that is opened, an action that closes it is pushed on {@code
     * closers}.
     */
    ServerStartup(Settings settings, Timing timing, ServerMode mode, Deque<Runnable> closers) {
        this.settings = settings;
        this.timing = timing;
        this.mode = mode;
        this.closers = closers;
        certificates = inParallel(new TlsFiles(settings)::load);
        // A start that fails must wait for this thread, which may be writing the first certificates.
        closers.push(() -> certificates.handle((tls, failure) -> tls).join());
    }

    /** Opens the database and Micronaut's listeners, and starts the background tasks. */
    ApplicationContext start(ChosenStorage storage) throws IOException {
        BlogStore store = storage.open();
        closers.push(store::close);
        StorageFaults faults = new StorageFaults(timing.clock(), cause -> LOG.error("Storage fails: {}", cause));
        CompletableFuture<CopiedStorage> opening = inParallel(() -> {
            certificates.join();
            return LocalCopyWiring.open(storage, store, settings.localCopyLimitBytes(), timing.clock(), faults);
        });
        ApplicationContext beans = startContext(storage);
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

        CompletableFuture<?> blogLoaded = loadBlog(beans, store, opened);
        NettyEmbeddedServer listeners = (NettyEmbeddedServer) beans.getBean(EmbeddedServer.class);
        CompletableFuture<?> templatesLoaded = inParallel(beans.getBean(ListPage.class)::warmUp);
        blogLoaded.join();
        Optional<SiteCertificates> httpsCertificates =
                settings.servesHttps() ? Optional.of(prepareHttps(beans, listeners)) : Optional.empty();
        listeners.start();
        templatesLoaded.join();

        BackgroundTasks tasks = startBackgroundTasks(beans, store);
        httpsCertificates.ifPresent(tasks::renewHttpsCertificates);
        return beans;
    }

    /** Micronaut reads no environment variables or files of its own, so only Devlog's settings have any effect. */
    private ApplicationContext startContext(ChosenStorage storage) throws IOException {
        Revocations revocations = Revocations.read(new TlsFiles(settings).authority());
        Traces traces = new Traces(settings);
        closers.push(traces::close);
        Secrets secrets = new Secrets(settings);
        LiveSite.ServerSettings site = new LiveSite.ServerSettings(
                settings.site(), settings.siteOverrides(), SiteFolder.read(settings.path(Setting.DEVLOG_SITE)));
        ApplicationContext beans = new ServerContextBuilder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(ListenerProperties.properties(settings))
                .singletons(settings, secrets, revocations, traces, timing, mode, storage, site)
                .start();
        closers.push(beans::close);
        return beans;
    }

    /**
     * Reads the catalog in another thread, from the database or else from its local copy. The beans are created first,
     * in this thread.
     */
    private static CompletableFuture<?> loadBlog(ApplicationContext beans, BlogStore store, CopiedStorage opened) {
        Transactions transactions = beans.getBean(Transactions.class);
        LiveCatalog live = beans.getBean(LiveCatalog.class);
        Adoption adoption = beans.getBean(Adoption.class);
        Rereading rereading = beans.getBean(Rereading.class);
        LiveSite site = beans.getBean(LiveSite.class);
        Revocations revocations = beans.getBean(Revocations.class);
        SharedRecords records = opened.ports().records();
        return inParallel(() -> {
            if (opened.fallback().isPresent()) {
                CopiedStorage.Fallback copy = opened.fallback().get();
                LOG.warn("Readers are served from the local copy until the database answers. {}", copy.reason());
                live.startFromCopy(copy.catalog(), copy.reason());
                revocations.loadFrom(records);
            } else {
                transactions.poll();
                BackgroundTasks.reread(rereading);
                store.oldBlog().ifPresent(old -> adoption.adopt(old, LOG::info));
                revocations.syncWith(records);
            }
            site.look();
            return live.forReaders().posts();
        });
    }

    private BackgroundTasks startBackgroundTasks(ApplicationContext beans, BlogStore store) {
        Transactions transactions = beans.getBean(Transactions.class);
        LiveCatalog live = beans.getBean(LiveCatalog.class);
        StoragePorts ports = beans.getBean(StoragePorts.class);
        DatabaseSleep sleep = new DatabaseSleep(settings, beans.getBean(ChosenStorage.class), live, timing.clock());
        BackgroundTasks tasks = new BackgroundTasks(timing.poll(), beans.getBean(StorageFaults.class), sleep);
        closers.push(tasks::close);
        tasks.pollDatabase(transactions, live, beans.getBean(LiveSite.class));
        tasks.listenForWrites(store, transactions);
        tasks.pollCertificates(beans.getBean(ServerTls.class), beans.getBean(Revocations.class), live, ports.records());
        tasks.warmUp(ports.writer());
        tasks.deleteAbandonedUploads(ports.writer());
        tasks.checkDatabaseDaily(store);
        tasks.rereadAfterRestores(live, beans.getBean(Rereading.class));
        tasks.storeStatistics(beans.getBean(Statistics.class));
        tasks.backUpDaily(new DailyBackups(store, settings, timing.clock()));
        return tasks;
    }

    private SiteCertificates prepareHttps(ApplicationContext beans, NettyEmbeddedServer server) throws IOException {
        SiteCertificates https = HttpsWiring.certificates(
                settings, beans.getBean(StoragePorts.class).records(), timing.clock());
        https.reload();
        beans.getBean(Metrics.class).addHttpsCertificates(https);
        PublicListeners listeners = new PublicListeners(
                beans.getBean(FastPath.class), beans.getBean(PublicSite.class), https, settings.port(), timing.idle());
        closers.push(listeners::close);
        server.register(listeners);
        return https;
    }

    /** Starts {@code work} at once, in a new thread. */
    private static <T> CompletableFuture<T> inParallel(Callable<T> work) {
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
