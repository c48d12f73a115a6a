package org.devlog.adapter.web.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.time.ZoneOffset;
import java.util.List;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.asset.OwnerFiles;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.markdown.Markdown;
import org.devlog.application.markdown.Rendered;
import org.devlog.application.markdown.Targets;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileReader;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;

/** The pages about series and tags, and the About page. */
@Singleton
final class IndexPages {
    private final Layout layout;
    private final Cards cards;
    private final Assets assets;
    private final OwnerFiles owner;

    IndexPages(Layout layout, Cards cards, Assets assets, OwnerFiles owner) {
        this.layout = layout;
        this.cards = cards;
        this.assets = assets;
        this.owner = owner;
    }

    Answer allSeries(Edition edition) {
        List<Model> all = edition.series().stream()
                .map(series -> Model.link(series.title(), SitePath.ofSeries(series.slug()))
                        .with("summary", series.description())
                        .with("count", Cards.count(edition.parts(series).size(), "part")))
                .toList();
        return layout.render(
                "all-series",
                edition,
                layout.page("Series", "Posts that are best read in order", "/series")
                        .with("all", all));
    }

    Answer series(Edition edition, Series series) {
        List<Post> parts = edition.parts(series);
        int minutes =
                parts.stream().mapToInt(post -> post.body().minutesToRead()).sum();
        return layout.render(
                "series",
                edition,
                layout.page(
                                series.title(),
                                requireNonNullElse(series.description(), ""),
                                SitePath.ofSeries(series.slug()))
                        .with("count", Cards.count(parts.size(), "part") + " · " + minutes + " min")
                        .with(
                                "feed",
                                "/feed.xml"
                                        + Hrefs.query(new PostQuery(
                                                "", List.of(), series.slug().value(), 1, 1)))
                        .with("posts", parts.stream().map(cards::card).toList()));
    }

    Answer tags(Edition edition) {
        List<Model> all = edition.tags().all().stream()
                .map(one -> Model.link("#" + one.tag().name(), Hrefs.tag(one.tag()))
                        .with("count", String.valueOf(one.posts().size())))
                .toList();
        return layout.render(
                "tags",
                edition,
                layout.page("Tags", "Posts by subject", "/tags").with("all", all));
    }

    Answer about(Edition edition) {
        PostFile file = PostFileReader.read(
                owner.about().orElseThrow(() -> Find.missing("page", "/about")), "", ZoneOffset.UTC);
        String title = requireNonNullElse(file.title(), "About");
        Rendered rendered = Markdown.render(file.content(), title, Targets.AS_WRITTEN, true);
        return layout.render(
                "about",
                edition,
                layout.page(title, requireNonNullElse(file.excerpt(), ""), "/about")
                        .with("html", rendered.html())
                        .with("scripts", assets.highlighter(rendered.languages())));
    }
}
