package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.page.PageModels.Card;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.adapter.web.stats.StatsSubject;
import org.devlog.application.reading.Listing;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.search.SearchText;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Tag;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.jspecify.annotations.Nullable;

/** Renders the lists of posts: the home page, searches, filters and the page of a tag. */
@Singleton
public final class ListPage {
    private final Reading reading;
    private final Layout layout;
    private final PostCards cards;
    private final LiveSite site;
    private final List<String> scripts;

    ListPage(Reading reading, Layout layout, PostCards cards, Assets assets, PublicSite settings) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
        this.site = settings.site();
        scripts = List.of(assets.address("list.js"), assets.address("drawer.js"));
    }

    /**
     * The model of list.html.
     *
     * @param heading null if the site's title is the heading
     * @param count null if the list is not filtered
     */
    record ListModel(
            @Nullable String heading,
            @Nullable String introHtml,
            SearchForm form,
            @Nullable String count,
            List<Card> posts,
            @Nullable Pager pager) {}

    /** The active filters, both as the form's values and as chips. */
    record SearchForm(String search, String tags, String series, List<NavLink> active, List<NavLink> suggested) {}

    record Pager(
            String position,
            @Nullable String previous,
            @Nullable String next) {}

    /** Renders an empty list, so that the first reader does not wait for the template engine to load. */
    public Answer warmUp() {
        return layout.renderWithoutEdition(
                "list",
                new ListModel(null, null, new SearchForm("", "", "", List.of(), List.of()), null, List.of(), null));
    }

    Answer posts(TrackedEdition blog, PostQuery query) {
        Head head = query.search().isEmpty()
                ? layout.head(site.get().title(), site.get().description(), Hrefs.list(query))
                : layout.head(
                        layout.words().get("search_for", query.search()),
                        site.get().description(),
                        null);
        return render(blog, query, head, null);
    }

    Answer tag(TrackedEdition blog, Tag tag, int page) {
        PostQuery query = new PostQuery("", List.of(tag), "", page, PostQuery.PER_PAGE);
        Head head = layout.head(
                "#" + tag.name(),
                layout.words().get("posts_about", tag.name()),
                Hrefs.tag(tag) + (page > 1 ? "?page=" + page : ""));
        return render(blog, query, head, head.title());
    }

    private Answer render(TrackedEdition blog, PostQuery requested, Head head, @Nullable String heading) {
        PostQuery query = requested.withPage(requested.page(), PostQuery.PER_PAGE);
        Listing listing = reading.list(blog, query);
        if (query.page() > listing.pages()) {
            throw new Failure.NotFound("There is no page " + query.page() + ".");
        }
        FilterChips.Chips chips =
                blog.ask(edition -> new FilterChips(edition, query, reading.series(edition, query)).chips());
        ListModel model = new ListModel(
                heading,
                heading == null ? intro() : null,
                new SearchForm(query.search(), Hrefs.tags(query), query.series(), chips.active(), chips.suggested()),
                query.isFiltered() ? layout.words().count("posts", listing.total()) : null,
                cards(blog, listing),
                listing.pages() > 1 ? pager(listing) : null);
        PostQuery feedQuery = query.withSearch("");
        String feed = feedQuery.isFiltered() ? "/feed.xml" + Hrefs.query(feedQuery) : null;
        Answer page = layout.render("list", blog, head.withAssets(scripts).withFeed(feed), model);
        return query.search().isEmpty() ? page : page.countedAs(subjectOfSearch(listing));
    }

    /**
     * A search is not counted as a view, because the page searches while the reader types. A search with no results is
     * counted as something that the blog lacks, unless a tag or series filter narrowed it.
     */
    private static StatsSubject subjectOfSearch(Listing listing) {
        PostQuery query = listing.query();
        if (listing.total() > 0 || query.withSearch("").isFiltered()) {
            return StatsSubject.NONE;
        }
        return new StatsSubject(
                StatsSubject.Kind.EMPTY_SEARCH, Text.oneLine(query.search()).toLowerCase(Locale.ROOT));
    }

    private String intro() {
        String markdown = site.look().intro();
        return markdown.isEmpty()
                ? ""
                : Markdown.render(markdown, "", LinkTargets.AS_WRITTEN, false).html();
    }

    private List<Card> cards(TrackedEdition blog, Listing listing) {
        if (listing.query().search().isEmpty()) {
            return listing.posts().stream().map(post -> cards.card(blog, post)).toList();
        }
        SearchText search = new SearchText(listing.query().search());
        Map<Long, List<SearchText.Piece>> snippets = reading.snippets(listing);
        return listing.posts().stream()
                .map(post -> cards.searchResult(blog, post, search, snippets.getOrDefault(post.id(), List.of())))
                .toList();
    }

    private Pager pager(Listing listing) {
        int page = listing.query().page();
        return new Pager(
                layout.words().position("page_of", page, listing.pages()),
                linkToPage(listing, page - 1),
                linkToPage(listing, page + 1));
    }

    private static @Nullable String linkToPage(Listing listing, int number) {
        return number < 1 || number > listing.pages()
                ? null
                : Hrefs.list(listing.query().withPage(number, PostQuery.PER_PAGE));
    }
}
