package org.devlog.adapter.web.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Card;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.page.PageModels.IndexEntry;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.jspecify.annotations.Nullable;

/** Renders the pages about series and tags, and the About page. */
@Singleton
final class IndexPages {
    private final Layout layout;
    private final PostCards cards;
    private final Assets assets;
    private final LiveSite site;

    IndexPages(Layout layout, PostCards cards, Assets assets, PublicSite settings) {
        this.layout = layout;
        this.cards = cards;
        this.assets = assets;
        this.site = settings.site();
    }

    record IndexModel(List<IndexEntry> all) {}

    record SeriesModel(
            String titleHtml,
            String count,
            List<Card> posts,
            @Nullable String nextPart) {}

    record AboutModel(String html) {}

    Answer allSeries(TrackedEdition blog) {
        List<IndexEntry> all = new ArrayList<>();
        for (Series series : blog.ask(Edition::series)) {
            int parts = blog.ask(edition -> edition.parts(series).size());
            all.add(new IndexEntry(
                    series.title(),
                    SitePath.ofSeries(series.slug()),
                    series.description(),
                    layout.words().count("parts", parts)));
        }

        Head head = layout.head(layout.words().get("series"), layout.words().get("series_lead"), "/series");
        return layout.render("all-series", blog, head, new IndexModel(all));
    }

    Answer series(TrackedEdition blog, Series series) {
        List<Post> parts = blog.ask(edition -> edition.parts(series));
        int minutes =
                parts.stream().mapToInt(post -> post.body().minutesToRead()).sum();
        Head head = layout.head(
                        series.title(), requireNonNullElse(series.description(), ""), SitePath.ofSeries(series.slug()))
                .withFeed("/feed.xml"
                        + Hrefs.query(new PostQuery("", List.of(), series.slug().value(), 1, 1)));
        String count = layout.words().count("parts", parts.size()) + " · "
                + layout.words().get("minutes", minutes);
        return layout.render(
                "series",
                blog,
                head,
                new SeriesModel(
                        Titles.html(series.title()),
                        count,
                        parts.stream().map(part -> cards.card(blog, part)).toList(),
                        cards.nextPart(blog, series)));
    }

    Answer tags(TrackedEdition blog) {
        List<IndexEntry> all = blog.ask(edition -> edition.tags().all().stream()
                .map(tagged -> new IndexEntry(
                        "#" + tagged.tag().name(),
                        Hrefs.tag(tagged.tag()),
                        null,
                        String.valueOf(tagged.posts().size())))
                .toList());
        return layout.render(
                "tags",
                blog,
                layout.head(layout.words().get("tags"), layout.words().get("tags_lead"), "/tags"),
                new IndexModel(all));
    }

    /** Finds a page that the author has published at {@code /about}. It takes the place of the file about.md. */
    static Optional<Post> aboutPage(Edition edition) {
        return edition.postAt(SitePath.ABOUT).filter(page -> page.path().equals(SitePath.ABOUT));
    }

    /** Renders the owner's file about.md. */
    Answer about(TrackedEdition blog) {
        String text = site.look().about().orElseThrow(() -> Lookup.missing("page", "/about"));
        PostFile file = PostFileReader.read(text, "", ZoneOffset.UTC);
        String title = requireNonNullElse(file.title(), layout.words().get("about"));
        RenderedHtml rendered = Markdown.render(file.content(), title, LinkTargets.AS_WRITTEN, true);
        Head head = layout.head(title, requireNonNullElse(file.excerpt(), ""), "/about")
                .withAssets(assets.addressesFor(rendered.needs()));
        return layout.render(
                "about", blog, head, new AboutModel(rendered.html()), rendered.needs(), Layout.Snippet.IN_HEAD);
    }
}
