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
import org.devlog.adapter.web.stats.Subject;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Listing;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.search.SearchText;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Tag;
import org.devlog.format.markdown.LinkTargets;
import org.devlog.format.markdown.Markdown;
import org.jspecify.annotations.Nullable;

/** Renders the home page, and every search and filter of it. */
@Singleton
public final class ListPage {
    private final Reading reading;
    private final Layout layout;
    private final Cards cards;
    private final LiveSite site;
    private final List<String> scripts;

    ListPage(Reading reading, Layout layout, Cards cards, Assets assets, PublicSite settings) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
        this.site = settings.site();
        scripts = List.of(assets.address("list.js"), assets.address("drawer.js"));
    }

    /** The heading is null where the site's title stands in for it, and the count where nothing is filtered. */
    record ListModel(
            @Nullable String heading,
            @Nullable String introHtml,
            SearchForm form,
            @Nullable String count,
            List<Card> posts,
            @Nullable Pager pager) {}

    /** The filters in force, both as the form's values and as chips. */
    record SearchForm(String search, String tags, String series, List<NavLink> active, List<NavLink> suggested) {}

    record Pager(
            String position,
            @Nullable String previous,
            @Nullable String next) {}

    /** Renders an empty list, so that the first reader does not wait for the template engine to load. */
    public Answer warmUp() {
        return layout.renderBare(
                "list",
                new ListModel(null, null, new SearchForm("", "", "", List.of(), List.of()), null, List.of(), null));
    }

    Answer posts(Inquiry blog, PostQuery query) {
        Head head = query.search().isEmpty()
                ? layout.head(site.get().title(), site.get().description(), Hrefs.list(query))
                : layout.head(
                        layout.words().get("search_for", query.search()),
                        site.get().description(),
                        null);
        return render(blog, query, head, null);
    }

    Answer tag(Inquiry blog, Tag tag, int page) {
        PostQuery query = new PostQuery("", List.of(tag), "", page, PostQuery.PER_PAGE);
        Head head = layout.head(
                "#" + tag.name(),
                layout.words().get("posts_about", tag.name()),
                Hrefs.tag(tag) + (page > 1 ? "?page=" + page : ""));
        return render(blog, query, head, head.title());
    }

    private Answer render(Inquiry blog, PostQuery asked, Head head, @Nullable String heading) {
        PostQuery query = asked.withPage(asked.page(), PostQuery.PER_PAGE);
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
        PostQuery followed = query.withSearch("");
        String feed = followed.isFiltered() ? "/feed.xml" + Hrefs.query(followed) : null;
        Answer page = layout.render("list", blog, head.withAssets(scripts).withFeed(feed), model);
        return query.search().isEmpty() ? page : page.countedAs(subjectOfSearch(listing));
    }

    /** Results come as one types, so a search is no view. One within a filter says little of what the blog lacks. */
    private static Subject subjectOfSearch(Listing listing) {
        return listing.total() > 0 || listing.query().withSearch("").isFiltered()
                ? Subject.NONE
                : new Subject(
                        Subject.Kind.EMPTY_SEARCH,
                        Text.oneLine(listing.query().search()).toLowerCase(Locale.ROOT));
    }

    private String intro() {
        String markdown = site.look().intro();
        return markdown.isEmpty()
                ? ""
                : Markdown.render(markdown, "", LinkTargets.AS_WRITTEN, false).html();
    }

    private List<Card> cards(Inquiry blog, Listing listing) {
        if (listing.query().search().isEmpty()) {
            return listing.posts().stream().map(post -> cards.card(blog, post)).toList();
        }
        SearchText search = new SearchText(listing.query().search());
        Map<Long, List<SearchText.Piece>> snippets = reading.snippets(listing);
        return listing.posts().stream()
                .map(post -> cards.result(blog, post, search, snippets.getOrDefault(post.id(), List.of())))
                .toList();
    }

    private Pager pager(Listing listing) {
        int page = listing.query().page();
        return new Pager(
                layout.words().place("page_of", page, listing.pages()),
                pageAt(listing, page - 1),
                pageAt(listing, page + 1));
    }

    private static @Nullable String pageAt(Listing listing, int number) {
        return number < 1 || number > listing.pages()
                ? null
                : Hrefs.list(listing.query().withPage(number, PostQuery.PER_PAGE));
    }
}
