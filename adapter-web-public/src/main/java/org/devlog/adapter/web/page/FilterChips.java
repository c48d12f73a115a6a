package org.devlog.adapter.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.address.Spelling;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;

/** The chips of a list: the filters in force, each a link that removes it, and those that could be added. */
record FilterChips(Edition edition, PostQuery query, Optional<Series> series) {
    private static final int MOST_TAGS = 10;
    private static final int MOST_SERIES = 4;

    record Chips(List<NavLink> active, List<NavLink> suggested) {}

    Chips chips() {
        return new Chips(active(), suggested());
    }

    private List<NavLink> active() {
        List<NavLink> chips = new ArrayList<>();
        if (!query.search().isEmpty()) {
            chips.add(new NavLink("“" + query.search() + "”", Hrefs.list(query.withSearch(""))));
        }
        for (Tag tag : query.tags()) {
            List<Tag> others =
                    query.tags().stream().filter(other -> !other.equals(tag)).toList();
            chips.add(new NavLink(
                    "#"
                            + edition.tags()
                                    .find(tag.slug())
                                    .map(TagIndex.Tagged::tag)
                                    .orElse(tag)
                                    .name(),
                    Hrefs.list(query.withTags(others))));
        }
        if (!query.series().isEmpty()) {
            chips.add(new NavLink(series.map(Series::title).orElse(query.series()), Hrefs.list(query.withSeries(""))));
        }
        return chips;
    }

    /**
     * Suggests first the tags that begin with the last word typed, which then replace that word, and next the most
     * used.
     */
    private List<NavLink> suggested() {
        String typed = query.search().substring(query.search().lastIndexOf(' ') + 1);
        String beginning = Spelling.hyphenated(typed);
        Predicate<Tag> completes = tag -> !beginning.isEmpty() && tag.slug().startsWith(beginning);
        PostQuery withoutTyped = query.withSearch(query.search()
                .substring(0, query.search().length() - typed.length())
                .strip());
        List<Tag> used = edition.tags().mostUsedFirst().stream()
                .map(TagIndex.Tagged::tag)
                .toList();
        Stream<NavLink> tags = Stream.concat(used.stream().filter(completes), used.stream())
                .filter(tag ->
                        query.tags().stream().noneMatch(chosen -> chosen.slug().equals(tag.slug())))
                .distinct()
                .limit(MOST_TAGS)
                .map(tag -> new NavLink("#" + tag.name(), adding(completes.test(tag) ? withoutTyped : query, tag)));
        Stream<NavLink> allSeries = edition.seriesLongestFirst().stream()
                .limit(query.series().isEmpty() ? MOST_SERIES : 0)
                .map(one -> new NavLink(
                        one.title(), Hrefs.list(query.withSeries(one.slug().value()))));
        return Stream.concat(tags, allSeries).toList();
    }

    private static String adding(PostQuery base, Tag tag) {
        return Hrefs.list(base.withTags(
                Stream.concat(base.tags().stream(), Stream.of(tag)).toList()));
    }
}
