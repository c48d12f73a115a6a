package org.devlog.application.contract;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.devlog.application.TestClock;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.history.Purging;
import org.devlog.application.authoring.images.ImageLibrary;
import org.devlog.application.authoring.legacy.Adoption;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.authoring.sync.FolderPosts;
import org.devlog.application.authoring.sync.Publishing;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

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

    public Instance(Storage storage) {
        live = new LiveCatalog(storage.reader(), clock);
        ContentReader contents = new ContentReader(storage.reader(), live);
        ImageProcessor asIs = bytes -> new ImageProcessor.Processed(
                2, 1, List.of(new ImageProcessor.Encoded(Image.ORIGINAL, "image/png", 2, bytes)));
        transactions = new Transactions(live, storage.writer(), contents, clock);
        reading = new Reading(live, contents, storage.search());
        view = new AuthorView(live, contents, clock);
        links = new LinkCheck(live, contents, view);
        posts = new PostWriting(transactions, storage.writer(), links, () -> SITE);
        series = new SeriesWriting(transactions);
        images = new ImageLibrary(transactions, live, storage.writer(), asIs, contents);
        publishing = new Publishing(transactions, links, () -> SITE);
        folders = new FolderPosts(transactions);
        history = new History(transactions, live, storage.writer(), contents);
        purging = new Purging(transactions, storage.writer());
        adoption = new Adoption(transactions, images, storage.records());
        live.refresh();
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
        return reading.render(PostLinkTargets.onSite(new Inquiry(reading.edition()), post(slug), SITE))
                .html();
    }

    public List<String> visibleSlugs() {
        return reading.edition().posts().stream()
                .map(post -> post.slug().value())
                .toList();
    }
}
