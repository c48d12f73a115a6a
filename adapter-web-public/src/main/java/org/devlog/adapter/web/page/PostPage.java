package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.json.Json;
import org.devlog.application.markdown.Rendered;
import org.devlog.application.reading.PostTargets;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** The page of one post. */
@Singleton
final class PostPage {
    private static final int CONTENTS_FROM_WORDS = 700;
    private static final int MOST_SECTIONS = 60;
    private static final int MOST_BACKLINKS = 20;
    private static final int RELATED = 3;

    private final Reading reading;
    private final Layout layout;
    private final Cards cards;
    private final Assets assets;
    private final Site site;

    PostPage(Reading reading, Layout layout, Cards cards, Assets assets, PublicSite settings) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
        this.assets = assets;
        this.site = settings.site();
    }

    Answer published(Edition edition, Post post) {
        String image = Stream.concat(post.images().stream().map(PostImage::id), post.body().imageIds().stream())
                .flatMap(id -> edition.shownImage(id).stream())
                .filter(found -> !found.full().contentType().contains("svg"))
                .map(found -> site.url() + SitePath.IMAGES + found.id())
                .findFirst()
                .orElse(null);
        Model page = layout.page(post.title(), post.summary(), post.path())
                .with("image", image)
                .with("jsonLd", jsonLd(post, image))
                .with(
                        "backlinks",
                        edition.links().backlinks(post).stream()
                                .limit(MOST_BACKLINKS)
                                .map(cards::heading)
                                .toList())
                .with("related", related(edition, post).map(cards::heading).toList());
        return render(page, PostTargets.onSite(edition, post));
    }

    Answer preview(Edition edition, Post post, String path) {
        return render(
                        layout.page(post.title(), post.summary(), null).with("preview", true),
                        new PostTargets(edition, post, path + SitePath.IMAGES, ""))
                .unlisted();
    }

    private Answer render(Model page, PostTargets targets) {
        Post post = targets.post();
        Edition edition = targets.edition();
        Rendered rendered = reading.render(targets);
        page.with("post", cards.heading(post).with("subtitle", post.details().subtitle()))
                .with("html", rendered.html())
                .with("contents", contents(post, rendered))
                .with("scripts", assets.highlighter(rendered.languages()));
        edition.placeOf(post)
                .ifPresentOrElse(place -> addSeries(page, place), () -> addNeighbours(page, edition.posts(), post));
        return layout.render("post", edition, page);
    }

    /** The other parts of its series are linked already. */
    private static Stream<Post> related(Edition edition, Post post) {
        List<Long> parts =
                edition.placeOf(post).map(place -> place.series().postIds()).orElse(List.of());
        return edition.tags().related(post, RELATED + parts.size()).stream()
                .filter(other -> !parts.contains(other.id()))
                .limit(RELATED);
    }

    private void addSeries(Model page, Edition.Place place) {
        Series series = place.series();
        page.with(
                        "series",
                        Model.link(series.title(), SitePath.ofSeries(series.slug()))
                                .with(
                                        "part",
                                        "Part " + place.position() + " of "
                                                + place.parts().size()))
                .with("previous", step(place.parts(), place.position() - 2, "Previous part"))
                .with("next", step(place.parts(), place.position(), "Next part"));
    }

    private void addNeighbours(Model page, List<Post> newestFirst, Post post) {
        int at = Collections.binarySearch(newestFirst, post, Post.NEWEST_FIRST);
        if (at >= 0) {
            page.with("previous", step(newestFirst, at + 1, "Older")).with("next", step(newestFirst, at - 1, "Newer"));
        }
    }

    private @Nullable Model step(List<Post> posts, int index, String label) {
        return index < 0 || index >= posts.size()
                ? null
                : cards.link(posts.get(index)).with("label", label);
    }

    /** The two highest levels of heading that the post uses. */
    private static List<Model> contents(Post post, Rendered rendered) {
        List<Integer> levels = rendered.sections().stream()
                .map(Rendered.Section::level)
                .distinct()
                .sorted()
                .limit(2)
                .toList();
        List<Model> sections = rendered.sections().stream()
                .filter(section -> levels.contains(section.level()))
                .limit(MOST_SECTIONS)
                .map(section -> Model.link(section.text(), "#" + section.id())
                        .with("class", section.level() == levels.get(0) ? null : "sub"))
                .toList();
        return post.body().words() >= CONTENTS_FROM_WORDS && sections.size() >= 3 ? sections : List.of();
    }

    /** With "<" escaped, no title can end the script element that this lies in. */
    private String jsonLd(Post post, @Nullable String image) {
        return Json.of("@context", "https://schema.org")
                .with("@type", "BlogPosting")
                .with("headline", post.title())
                .with("description", post.summary())
                .with("url", site.url() + post.path())
                .with("datePublished", post.date())
                .with(
                        "dateModified",
                        Collections.max(List.of(post.date(), post.stamp().updatedAt())))
                .with("author", Json.of("@type", "Person").with("name", site.author()))
                .with("image", image)
                .withAny("keywords", post.tags().stream().map(Tag::name).toList())
                .toString()
                .replace("<", "\\u003c");
    }
}
