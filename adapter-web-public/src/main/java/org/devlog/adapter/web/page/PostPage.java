package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Byline;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.stats.Subject;
import org.devlog.application.reading.CoverHtml;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Reading;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.RenderedHtml;
import org.devlog.format.markdown.syntax.Emoji;
import org.jspecify.annotations.Nullable;

/** Renders the page of one post. */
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
    private final LiveSite site;

    private final PostHead heads;

    PostPage(Reading reading, Layout layout, PostHead heads, Cards cards, Assets assets, PublicSite settings) {
        this.heads = heads;
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
        this.assets = assets;
        this.site = settings.site();
    }

    record PostModel(
            Byline post,
            @Nullable String subtitle,
            Facts facts,
            String html,
            List<Section> contents,
            Steps steps,
            List<Byline> backlinks,
            List<Byline> related,
            boolean preview,
            @Nullable String nextPart,
            String snippet) {}

    /**
     * What the front matter adds to a post's opening.
     *
     * @param direction "rtl", or null
     * @param source where a cross-post was first published
     */
    record Facts(
            boolean page,
            @Nullable String language,
            @Nullable String direction,
            Cards.@Nullable Day updated,
            PageModels.@Nullable NavLink source,
            List<Translation> translations) {}

    /** The post in another language, which is named as its own readers write it. */
    record Translation(String language, String name, String href) {}

    /** A line of the table of contents. Its style is "sub" if it stands under a line of the higher level. */
    record Section(String text, String href, @Nullable String style) {}

    /** Where a reader goes from here: through the post's series or, without one, through time. */
    record Steps(
            @Nullable Step series,
            @Nullable Step previous,
            @Nullable Step next) {}

    record Step(String label, String titleHtml, String href) {}

    Answer published(Inquiry blog, Post post) {
        return render(heads.published(blog, post), PostLinkTargets.onSite(blog, post, site.get()), false)
                .countedAs(Subject.of(post));
    }

    Answer preview(Inquiry blog, Post post, String path) {
        return render(heads.previewed(post), new PostLinkTargets(blog, post, site.get(), path, ""), true)
                .unlisted();
    }

    private Answer render(Head head, PostLinkTargets targets, boolean preview) {
        Post post = targets.post();
        Inquiry blog = targets.blog();
        RenderedHtml rendered = reading.render(targets);
        Optional<Edition.Place> place = blog.ask(edition -> edition.placeOf(post));
        Layout.Snippet snippets = preview
                ? Layout.Snippet.NONE
                : post.presentation().isPage() ? Layout.Snippet.IN_HEAD : Layout.Snippet.BOTH;
        List<Section> contents = contents(post, rendered);
        PostModel model = new PostModel(
                cards.byline(blog, post),
                post.details().subtitle(),
                facts(blog, post),
                CoverHtml.above(rendered.html(), targets) + rendered.html(),
                contents,
                place.map(this::throughSeries).orElseGet(() -> throughTime(blog, post)),
                preview ? List.of() : backlinks(blog, post),
                preview ? List.of() : related(blog, post, place),
                preview,
                place.filter(in -> in.position() == in.parts().size())
                        .map(in -> cards.nextPart(blog, in.series()))
                        .orElse(null),
                snippets == Layout.Snippet.BOTH ? site.look().snippets().afterPost() : "");
        List<String> needed = Stream.concat(
                        assets.addressesFor(rendered.needs()).stream(),
                        contents.stream().limit(1).map(any -> assets.address("contents.js")))
                .toList();
        return layout.render("post", blog, head.withAssets(needed), model, rendered.needs(), snippets);
    }

    private Translation translation(Post other) {
        Locale language = other.presentation()
                .language()
                .map(Locale::forLanguageTag)
                .orElse(site.get().language());
        return new Translation(language.toLanguageTag(), language.getDisplayName(language), other.path());
    }

    private Facts facts(Inquiry blog, Post post) {
        Presentation said = post.presentation();
        return new Facts(
                said.isPage(),
                said.language().orElse(null),
                post.isRightToLeft() ? "rtl" : null,
                cards.updated(post).orElse(null),
                said.canonicalUrl()
                        .filter(url -> !(url + "/").startsWith(site.get().url() + "/"))
                        .map(url -> new PageModels.NavLink(url.split("[/?#]+", 3)[1], url))
                        .orElse(null),
                blog.ask(edition -> edition.translationsOf(post)).stream()
                        .map(this::translation)
                        .sorted(Comparator.comparing(Translation::language))
                        .toList());
    }

    private List<Byline> backlinks(Inquiry blog, Post post) {
        return blog
                .ask(edition -> edition.links().backlinks(post).stream()
                        .limit(MOST_BACKLINKS)
                        .toList())
                .stream()
                .map(other -> cards.byline(blog, other))
                .toList();
    }

    /** Leaves out the other parts of the post's series, which are linked already. */
    private List<Byline> related(Inquiry blog, Post post, Optional<Edition.Place> place) {
        List<Long> parts = place.map(in -> in.series().postIds()).orElse(List.of());
        return blog.ask(edition -> edition.tags().related(post, RELATED + parts.size())).stream()
                .filter(other -> !parts.contains(other.id()))
                .limit(RELATED)
                .map(other -> cards.byline(blog, other))
                .toList();
    }

    private Steps throughSeries(Edition.Place place) {
        Series series = place.series();
        return new Steps(
                new Step(
                        layout.words()
                                .place(
                                        "part_of",
                                        place.position(),
                                        place.parts().size()),
                        Titles.html(series.title()),
                        SitePath.ofSeries(series.slug())),
                step(at(place.parts(), place.position() - 2), "previous_part"),
                step(at(place.parts(), place.position()), "next_part"));
    }

    private Steps throughTime(Inquiry blog, Post post) {
        return new Steps(
                null,
                step(blog.ask(edition -> beside(edition.posts(), post, 1)), "older"),
                step(blog.ask(edition -> beside(edition.posts(), post, -1)), "newer"));
    }

    private static Optional<Post> beside(List<Post> newestFirst, Post post, int distance) {
        int index = Collections.binarySearch(newestFirst, post, Post.NEWEST_FIRST);
        return index < 0 ? Optional.empty() : at(newestFirst, index + distance);
    }

    private static Optional<Post> at(List<Post> posts, int index) {
        return index < 0 || index >= posts.size() ? Optional.empty() : Optional.of(posts.get(index));
    }

    private @Nullable Step step(Optional<Post> target, String labelKey) {
        return target.map(post -> new Step(layout.words().get(labelKey), Titles.html(post.title()), post.path()))
                .orElse(null);
    }

    /** Lists the two highest levels of heading that a long post uses. */
    private static List<Section> contents(Post post, RenderedHtml rendered) {
        if (post.body().words() < CONTENTS_FROM_WORDS) {
            return List.of();
        }
        List<Integer> levels = rendered.sections().stream()
                .map(RenderedHtml.Section::level)
                .distinct()
                .sorted()
                .limit(2)
                .toList();
        List<Section> sections = new ArrayList<>();
        boolean belowTop = false;
        for (RenderedHtml.Section section : rendered.sections()) {
            if (levels.contains(section.level()) && sections.size() < MOST_SECTIONS) {
                boolean top = section.level() == levels.get(0);
                sections.add(
                        new Section(Emoji.in(section.text()), "#" + section.id(), belowTop && !top ? "sub" : null));
                belowTop |= top;
            }
        }
        return sections.size() >= 3 ? sections : List.of();
    }
}
