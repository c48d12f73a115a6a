package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.asset.Assets;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.Listing;
import org.devlog.application.reading.PostQuery;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.application.search.SearchText;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Tag;
import org.jspecify.annotations.Nullable;

/** The home page, and every search and filter of it. */
@Singleton
final class ListPage {
    private final Reading reading;
    private final Layout layout;
    private final Cards cards;
    private final Site site;
    private final List<String> scripts;

    ListPage(Reading reading, Layout layout, Cards cards, Assets assets, PublicSite settings) {
        this.reading = reading;
        this.layout = layout;
        this.cards = cards;
        this.site = settings.site();
        scripts = List.of(assets.address("list.js"), assets.address("drawer.js"));
    }

    Answer posts(Edition edition, PostQuery query) {
        String title = query.search().isEmpty() ? site.title() : "Search: " + query.search();
        return render(
                edition,
                query,
                layout.page(title, site.description(), query.search().isEmpty() ? Hrefs.list(query) : null));
    }

    Answer tag(Edition edition, Tag tag, int page) {
        PostQuery query = new PostQuery("", List.of(tag), "", page, PostQuery.PER_PAGE);
        return render(
                edition,
                query,
                layout.page(
                                "#" + tag.name(),
                                "Posts about " + tag.name(),
                                Hrefs.tag(tag) + (page > 1 ? "?page=" + page : ""))
                        .with("heading", "#" + tag.name()));
    }

    private Answer render(Edition edition, PostQuery asked, Model page) {
        PostQuery query = asked.withPage(asked.page(), PostQuery.PER_PAGE);
        Listing listing = reading.list(edition, query);
        if (query.page() > listing.pages()) {
            throw new Failure.NotFound("There is no page " + query.page() + ".");
        }
        Filters filters = new Filters(edition, query, reading.series(edition, query));
        PostQuery followed = query.withSearch("");
        page.with("posts", cards(listing))
                .with("scripts", scripts)
                .with("active", filters.active())
                .with("suggested", filters.suggested())
                .with("search", query.search())
                .with("tags", Hrefs.tags(query))
                .with("series", query.series())
                .with("count", query.isFiltered() ? Cards.count(listing.total(), "post") : null)
                .with("feed", followed.isFiltered() ? "/feed.xml" + Hrefs.query(followed) : null)
                .with("position", listing.pages() > 1 ? "Page " + query.page() + " of " + listing.pages() : null)
                .with("previous", pageAt(listing, query.page() - 1))
                .with("next", pageAt(listing, query.page() + 1));
        return layout.render("list", edition, page);
    }

    private List<Model> cards(Listing listing) {
        if (listing.query().search().isEmpty()) {
            return listing.posts().stream().map(cards::card).toList();
        }
        SearchText search = new SearchText(listing.query().search());
        Map<Long, List<SearchText.Piece>> snippets = reading.snippets(listing);
        return listing.posts().stream()
                .map(post -> cards.result(post, search, snippets.getOrDefault(post.id(), List.of())))
                .toList();
    }

    private static @Nullable String pageAt(Listing listing, int number) {
        return number < 1 || number > listing.pages()
                ? null
                : Hrefs.list(listing.query().withPage(number, PostQuery.PER_PAGE));
    }
}
