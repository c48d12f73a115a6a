package org.devlog.adapter.web.page;

import static java.util.Objects.requireNonNullElse;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Byline;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.stats.StatsSubject;
import org.devlog.application.reading.CoverHtml;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.devlog.format.text.Html;
import org.jspecify.annotations.Nullable;

/** Renders the page of one post. */
@Singleton
final class PostPage {
    private static final int MAX_BACKLINKS = 20;
    private static final int MAX_RELATED = 3;

    /** Matches what separates the parts of a URL, such as the {@code //} and the {@code /} around its host. */
    private static final Pattern URL_SEPARATOR = Pattern.compile("[/?#]+");

    private final Reading reading;
    private final Layout layout;
    private final PostCards cards;
    private final Assets assets;
    private final PostHead heads;
    private final LiveSite site;

    PostPage(Reading reading, Layout layout, PostHead heads, PostCards cards, Assets assets, PublicSite settings) {
        this.reading = reading;
        this.layout = layout;
        this.heads = heads;
        this.cards = cards;
        this.assets = assets;
        this.site = settings.site();
    }

    record PostModel(
            Byline post,
            String subtitleHtml,
            Facts facts,
            String html,
            List<TableOfContents.Entry> contents,
            Steps steps,
            List<Byline> backlinks,
            List<Byline> related,
            boolean preview,
            @Nullable String nextPart,
            String snippet) {}

    /**
     * What the front matter adds to the header of a post.
     *
     * @param direction "rtl", or null
     * @param source where a cross-post was first published
     */
    record Facts(
            boolean page,
            @Nullable String language,
            @Nullable String direction,
            PostCards.@Nullable Day updated,
            PageModels.@Nullable NavLink source,
            List<Translation> translations) {}

    /** The post in another language. The name is the language's own, such as "Deutsch". */
    record Translation(String language, String name, String href) {}

    /** The links to the previous and the next post: in the post's series or, if it has none, by date. */
    record Steps(
            @Nullable Step series,
            @Nullable Step previous,
            @Nullable Step next) {}

    record Step(String label, String titleHtml, String href) {}

    Answer published(TrackedEdition blog, Post post) {
        return render(heads.published(blog, post), PostLinkTargets.onSite(blog, post, site.get()), false)
                .countedAs(StatsSubject.of(post));
    }

    Answer preview(TrackedEdition blog, Post post, String path) {
        return render(heads.previewed(post), new PostLinkTargets(blog, post, site.get(), path, ""), true)
                .asPreview();
    }

    private Answer render(Head head, PostLinkTargets targets, boolean preview) {
        Post post = targets.post();
        TrackedEdition blog = targets.blog();
        RenderedHtml rendered = reading.render(targets);
        Optional<Edition.Place> place = blog.ask(edition -> edition.placeOf(post));
        Layout.Snippet snippets = snippetsFor(post, preview);
        List<TableOfContents.Entry> contents = TableOfContents.of(post, rendered);
        PostModel model = new PostModel(
                cards.byline(blog, post),
                PlainTextFormulas.toHtml(requireNonNullElse(post.details().subtitle(), ""), Html::escape),
                facts(blog, post),
                CoverHtml.above(rendered.html(), targets) + rendered.html(),
                contents,
                place.map(this::stepsInSeries).orElseGet(() -> stepsByDate(blog, post)),
                preview ? List.of() : backlinks(blog, post),
                preview ? List.of() : related(blog, post, place),
                preview,
                nextPart(blog, place),
                snippets == Layout.Snippet.IN_HEAD_AND_AFTER_POST
                        ? site.look().snippets().afterPost()
                        : "");
        List<String> assetAddresses = new ArrayList<>(assets.addressesFor(rendered.needs()));
        if (!contents.isEmpty()) {
            assetAddresses.add(assets.address("contents.js"));
        }
        return layout.render("post", blog, head.withAssets(assetAddresses), model, rendered.needs(), snippets);
    }

    private static Layout.Snippet snippetsFor(Post post, boolean preview) {
        if (preview) {
            return Layout.Snippet.NONE;
        }
        return post.presentation().isPage() ? Layout.Snippet.IN_HEAD : Layout.Snippet.IN_HEAD_AND_AFTER_POST;
    }

    /** Only the last part of a series announces the next one. */
    private @Nullable String nextPart(TrackedEdition blog, Optional<Edition.Place> place) {
        if (place.isEmpty() || place.get().position() != place.get().parts().size()) {
            return null;
        }
        return cards.nextPart(blog, place.get().series());
    }

    private Translation translation(Post other) {
        Locale language = heads.languageOf(other);
        return new Translation(language.toLanguageTag(), language.getDisplayName(language), other.path());
    }

    private Facts facts(TrackedEdition blog, Post post) {
        Presentation presentation = post.presentation();
        return new Facts(
                presentation.isPage(),
                presentation.language().orElse(null),
                post.isRightToLeft() ? "rtl" : null,
                cards.updated(post).orElse(null),
                presentation
                        .canonicalUrl()
                        .filter(url -> !(url + "/").startsWith(site.get().url() + "/"))
                        .map(url -> new PageModels.NavLink(URL_SEPARATOR.split(url, 3)[1], url))
                        .orElse(null),
                blog.ask(edition -> edition.translationsOf(post)).stream()
                        .map(this::translation)
                        .sorted(Comparator.comparing(Translation::language))
                        .toList());
    }

    private List<Byline> backlinks(TrackedEdition blog, Post post) {
        List<Post> linking = blog.ask(edition ->
                edition.links().backlinks(post).stream().limit(MAX_BACKLINKS).toList());
        return linking.stream().map(other -> cards.byline(blog, other)).toList();
    }

    /** Leaves out the other parts of the post's series, which are linked already. */
    private List<Byline> related(TrackedEdition blog, Post post, Optional<Edition.Place> place) {
        List<Long> parts = place.map(inSeries -> inSeries.series().postIds()).orElse(List.of());
        return blog.ask(edition -> edition.tags().related(post, MAX_RELATED + parts.size())).stream()
                .filter(other -> !parts.contains(other.id()))
                .limit(MAX_RELATED)
                .map(other -> cards.byline(blog, other))
                .toList();
    }

    private Steps stepsInSeries(Edition.Place place) {
        Series series = place.series();
        String label = layout.words()
                .position("part_of", place.position(), place.parts().size());
        int index = place.position() - 1;
        return new Steps(
                new Step(label, Titles.html(series.title()), SitePath.ofSeries(series.slug())),
                step(at(place.parts(), index - 1), "previous_part"),
                step(at(place.parts(), index + 1), "next_part"));
    }

    private Steps stepsByDate(TrackedEdition blog, Post post) {
        return new Steps(
                null,
                step(blog.ask(edition -> neighbour(edition.posts(), post, 1)), "older"),
                step(blog.ask(edition -> neighbour(edition.posts(), post, -1)), "newer"));
    }

    private static Optional<Post> neighbour(List<Post> newestFirst, Post post, int distance) {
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
}
