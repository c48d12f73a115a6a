package org.devlog.application.contract;

import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import org.devlog.application.TestClock;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.Content;
import org.devlog.application.authoring.PostInput;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.PostTargets;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

/** The use cases of one running Devlog, on any storage. */
public final class Instance {
    public static final Site SITE =
            new Site("https://blog.example", "Blog", "About it", "Author", Locale.ENGLISH, ZoneOffset.UTC);

    public final TestClock clock = new TestClock();
    public final LiveCatalog live;
    public final Authoring authoring;
    public final Reading reading;

    public Instance(Storage storage) {
        live = new LiveCatalog(storage.reader(), clock);
        Contents contents = new Contents(storage.reader(), live);
        ImageProcessor asIs = bytes -> new ImageProcessor.Processed(
                2, 1, List.of(new ImageProcessor.Encoded(Image.ORIGINAL, "image/png", 2, bytes)));
        authoring = Authoring.of(
                live, contents, new Authoring.Ports(storage.writer(), storage.records(), asIs), clock, SITE.zone());
        reading = new Reading(live, contents, storage.search());
        live.refresh();
    }

    public static PostInput input(String title, String markdown) {
        return new PostInput()
                .set(PostInput.TITLE, title)
                .set(PostInput.CONTENT, Content.of(markdown))
                .set(PostInput.PUBLISHED, true);
    }

    public Post create(PostInput input) {
        return authoring.posts().create("tester", input, null).post();
    }

    public Post post(String idOrSlug) {
        return Find.post(live.forAuthor(), idOrSlug);
    }

    public String html(String slug) {
        return reading.render(PostTargets.onSite(reading.edition(), post(slug))).html();
    }

    public List<String> visibleSlugs() {
        return reading.edition().posts().stream()
                .map(post -> post.slug().value())
                .toList();
    }
}
