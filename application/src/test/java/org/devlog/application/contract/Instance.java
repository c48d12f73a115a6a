package org.devlog.application.contract;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.export.Export;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.images.Attachments;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.legacy.Adoption;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.authoring.site.SiteWriting;
import org.devlog.application.authoring.stats.Statistics;
import org.devlog.application.authoring.sync.FolderPosts;
import org.devlog.application.authoring.sync.Publishing;
import org.devlog.application.authoring.sync.Pulling;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.signing.PreviewTokens;
import org.devlog.application.site.LiveSite;
import org.devlog.application.stats.Tally;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.application.storage.RestoreMark;
import org.devlog.application.testing.TestClock;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.format.frontmatter.Fields;

/** The use cases of one running Devlog, on any storage. */
public final class Instance {
    public static final Site SITE = new Site(
            "https://blog.example", "Blog", "About it", "Author", Locale.ENGLISH, ZoneOffset.UTC, Set.of(), Map.of());

    public final TestClock clock = new TestClock();
    public final Transactions transactions;
    public final LiveCatalog live;
    public final Reading reading;
    public final AuthorView view;
    public final LinkCheck links;
    public final PostWriting posts;
    public final SeriesWriting series;
    public final ImageLibrary images;
    public final Publishing publishing;
    public final FolderPosts folders;
    public final History history;
    public final Purging purging;
    public final Adoption adoption;
    public final Attachments attachments;
    public final Export export;
    public final Pulling pulling;
    public final LiveSite site;
    public final SiteWriting siteWriting;
    public final Previews previews;
    public final Previewing previewing;
    public final RestoreMark restores;
    public final Tally tally = new Tally(true);
    public final Statistics statistics;

    public Instance(Storage storage) {
        this(storage, new LiveSite.ServerSettings(SITE, Fields.NONE, Map.of()));
    }

    public Instance(Storage storage, LiveSite.ServerSettings settings) {
        live = new LiveCatalog(storage.reader(), clock);
        ContentReader contents = new ContentReader(storage.reader(), live);
        ImageProcessor asIs = bytes -> new ImageProcessor.Processed(
                2, 1, List.of(new ImageProcessor.Encoded(Image.ORIGINAL, "image/png", 2, bytes)));
        site = new LiveSite(settings, live, contents);
        transactions = new Transactions(live, storage.writer(), contents, clock);
        reading = new Reading(live, contents, storage.search());
        view = new AuthorView(live, contents, clock);
        links = new LinkCheck(live, contents, view);
        posts = new PostWriting(transactions, storage.writer(), links, site);
        series = new SeriesWriting(transactions);
        images = new ImageLibrary(transactions, live, storage.writer(), asIs, contents);
        publishing = new Publishing(transactions, links, site);
        folders = new FolderPosts(transactions);
        history = new History(transactions, live, storage.writer(), contents);
        purging = new Purging(transactions, storage.writer());
        adoption = new Adoption(transactions, images, storage.records());
        attachments = new Attachments(transactions, live, storage.writer(), contents);
        export = new Export(view, contents);
        pulling = new Pulling(transactions, view, history, export);
        siteWriting = new SiteWriting(transactions, storage.writer(), site);
        restores = new RestoreMark(storage.records());
        PreviewTokens tokens = new PreviewTokens(new byte[32], restores::isBeforeAnyRestore);
        previews = new Previews(live, tokens, clock);
        previewing = new Previewing(view, tokens, site);
        statistics = new Statistics(tally, storage.records(), view, site, clock);
        live.refresh();
    }

    /** Lists the use cases, for an adapter's test that hands them to Micronaut. */
    public List<Object> useCases() {
        return List.of(
                reading,
                view,
                links,
                posts,
                series,
                images,
                publishing,
                folders,
                history,
                purging,
                attachments,
                export,
                pulling,
                site,
                siteWriting,
                previews,
                previewing,
                restores,
                tally,
                statistics);
    }

    public static PostInput.Builder input(String title, String markdown) {
        return PostInput.builder().title(title).content(PostText.of(markdown)).published(true);
    }

    public Post create(PostInput.Builder input) {
        return posts.create("tester", input.build(), null).post();
    }

    public Post post(String idOrSlug) {
        return view.post(idOrSlug);
    }

    public String html(String slug) {
        return reading.render(PostLinkTargets.onSite(new TrackedEdition(reading.edition()), post(slug), SITE))
                .html();
    }

    public List<String> visibleSlugs() {
        return reading.edition().posts().stream()
                .map(post -> post.slug().value())
                .toList();
    }
}
