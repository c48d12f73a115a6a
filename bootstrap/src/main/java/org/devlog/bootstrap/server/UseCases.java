package org.devlog.bootstrap.server;

import io.micronaut.context.annotation.Factory;
import io.micronaut.context.annotation.Value;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.media.ImageIoProcessor;
import org.devlog.adapter.media.Java2dCardPainter;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.export.Export;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.images.Attachments;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.legacy.Adoption;
import org.devlog.application.authoring.legacy.Rereading;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.authoring.site.SiteWriting;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.authoring.sync.FolderPosts;
import org.devlog.application.authoring.sync.Publishing;
import org.devlog.application.authoring.sync.Pulling;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.reading.CardPainter;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.application.signing.PreviewTokens;
import org.devlog.application.site.LiveSite;
import org.devlog.application.stats.Tally;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.LocalCopy;
import org.devlog.application.storage.RestoreMark;
import org.devlog.bootstrap.settings.Secrets;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.domain.catalog.Edition;

/** Puts the use cases together from the storage ports. The application itself knows nothing of Micronaut. */
@Factory
final class UseCases {
    @Singleton
    Clock clock(Timing timing) {
        return timing.clock();
    }

    @Singleton
    LiveCatalog live(StoragePorts storage, Clock clock, ServerMode mode, LocalCopy copy) {
        return new LiveCatalog(
                storage.reader(), clock, mode == ServerMode.WATCH ? Edition::forWatching : Edition::forReaders, copy);
    }

    @Singleton
    LiveSite site(LiveSite.ServerSettings server, LiveCatalog live, ContentReader contents) {
        return new LiveSite(server, live, contents);
    }

    @Singleton
    SiteWriting siteWriting(Transactions transactions, StoragePorts storage, LiveSite site) {
        return new SiteWriting(transactions, storage.writer(), site);
    }

    @Singleton
    PublicSite publicSite(
            LiveSite site,
            Settings settings,
            ChosenStorage storage,
            ServerMode mode,
            @Value(PublicSite.PORT) int port) {
        return new PublicSite(
                site,
                port,
                settings.site().url().startsWith("https:"),
                storage.localFile().isEmpty(),
                mode == ServerMode.WATCH);
    }

    @Singleton
    AuthorListener authorListener(LiveSite site, Settings settings, Secrets secrets) {
        return new AuthorListener(site, settings.text(Setting.SESSION_KEY), secrets.cookieKeys());
    }

    @Singleton
    Tally tally(Settings settings) {
        return new Tally(settings.text(Setting.DEVLOG_STATS).equals("on"));
    }

    @Singleton
    Statistics statistics(Tally tally, StoragePorts storage, AuthorView view, LiveSite site, Clock clock) {
        return new Statistics(tally, storage.records(), view, site, clock);
    }

    @Singleton
    CardPainter cards() {
        return new Java2dCardPainter();
    }

    @Singleton
    ContentReader contents(StoragePorts storage, LiveCatalog live) {
        return new ContentReader(storage.reader(), live);
    }

    @Singleton
    Reading reading(LiveCatalog live, ContentReader contents, StoragePorts storage) {
        return new Reading(live, contents, storage.search());
    }

    @Singleton
    RestoreMark restores(StoragePorts storage) {
        return new RestoreMark(storage.records());
    }

    @Singleton
    PreviewTokens tokens(Secrets secrets, RestoreMark restores) {
        return new PreviewTokens(secrets.previewKey(), restores::isBeforeAnyRestore);
    }

    @Singleton
    Previews previews(LiveCatalog live, PreviewTokens tokens, Clock clock) {
        return new Previews(live, tokens, clock);
    }

    @Singleton
    Previewing previewing(AuthorView view, PreviewTokens tokens, LiveSite site) {
        return new Previewing(view, tokens, site);
    }

    @Singleton
    AuthorView view(LiveCatalog live, ContentReader contents, Clock clock) {
        return new AuthorView(live, contents, clock);
    }

    @Singleton
    Transactions transactions(LiveCatalog live, StoragePorts storage, ContentReader contents, Clock clock) {
        return new Transactions(live, storage.writer(), contents, clock);
    }

    @Singleton
    LinkCheck links(LiveCatalog live, ContentReader contents, AuthorView view) {
        return new LinkCheck(live, contents, view);
    }

    @Singleton
    PostWriting posts(Transactions transactions, StoragePorts storage, LinkCheck links, LiveSite site) {
        return new PostWriting(transactions, storage.writer(), links, site);
    }

    @Singleton
    SeriesWriting series(Transactions transactions) {
        return new SeriesWriting(transactions);
    }

    @Singleton
    ImageLibrary images(
            Transactions transactions,
            LiveCatalog live,
            StoragePorts storage,
            ContentReader contents,
            ServerMode mode) {
        return new ImageLibrary(
                transactions, live, storage.writer(), new ImageIoProcessor(mode == ServerMode.SERVE), contents);
    }

    @Singleton
    Publishing publishing(Transactions transactions, LinkCheck links, LiveSite site) {
        return new Publishing(transactions, links, site);
    }

    @Singleton
    Attachments attachments(Transactions transactions, LiveCatalog live, StoragePorts storage, ContentReader contents) {
        return new Attachments(transactions, live, storage.writer(), contents);
    }

    @Singleton
    Rereading rereading(Transactions transactions, StoragePorts storage) {
        return new Rereading(transactions, storage.records(), storage.search());
    }

    @Singleton
    FolderPosts folders(Transactions transactions) {
        return new FolderPosts(transactions);
    }

    @Singleton
    History history(Transactions transactions, LiveCatalog live, StoragePorts storage, ContentReader contents) {
        return new History(transactions, live, storage.writer(), contents);
    }

    @Singleton
    Pulling pulling(Transactions transactions, AuthorView view, History history, Export export) {
        return new Pulling(transactions, view, history, export);
    }

    @Singleton
    Purging purging(Transactions transactions, StoragePorts storage) {
        return new Purging(transactions, storage.writer());
    }

    @Singleton
    Export export(AuthorView view, ContentReader contents) {
        return new Export(view, contents);
    }

    @Singleton
    Adoption adoption(Transactions transactions, ImageLibrary images, StoragePorts storage) {
        return new Adoption(transactions, images, storage.records());
    }
}
