package org.devlog.adapter.web.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.TagNames;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.reading.PostQuery;
import org.devlog.domain.address.Spelling;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.catalog.TagIndex;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;

/**
 * Makes the chips above a list. Each active filter is a link that removes it. Each suggested filter is a link that adds
 * it.
 */
record FilterChips(Edition edition, PostQuery query, Optional<Series> series) {
    private static final int MAX_TAGS = 10;
    private static final int MAX_SERIES = 4;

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
            chips.add(new NavLink("#" + TagNames.displayName(edition, tag), Hrefs.list(query.withTags(others))));
        }
        if (!query.series().isEmpty()) {
            chips.add(new NavLink(series.map(Series::title).orElse(query.series()), Hrefs.list(query.withSeries(""))));
        }
        return chips;
    }

    private List<NavLink> suggested() {
        List<NavLink> chips = new ArrayList<>(suggestedTags());
        if (query.series().isEmpty()) {
            edition.seriesLongestFirst().stream()
                    .limit(MAX_SERIES)
                    .map(this::seriesChip)
                    .forEach(chips::add);
        }
        return chips;
    }

    /**
     * Suggests first the tags that begin with the last word of the search. Choosing one replaces that word. The most
     * used tags follow.
     */
    private List<NavLink> suggestedTags() {
        String search = query.search();
        int lastWordStart = search.lastIndexOf(' ') + 1;
        String prefix = Spelling.hyphenated(search.substring(lastWordStart));
        Predicate<Tag> completesWord =
                tag -> !prefix.isEmpty() && Spelling.hyphenated(tag.slug()).startsWith(prefix);
        PostQuery withoutLastWord =
                query.withSearch(search.substring(0, lastWordStart).strip());
        List<Tag> mostUsed = edition.tags().mostUsedFirst().stream()
                .map(TagIndex.Tagged::tag)
                .toList();
        return Stream.concat(mostUsed.stream().filter(completesWord), mostUsed.stream())
                .filter(tag -> !isActive(tag))
                .distinct()
                .limit(MAX_TAGS)
                .map(tag -> tagChip(completesWord.test(tag) ? withoutLastWord : query, tag))
                .toList();
    }

    private boolean isActive(Tag tag) {
        return query.tags().stream()
                .anyMatch(active -> TagNames.indexed(edition, active).equals(tag));
    }

    private NavLink seriesChip(Series suggestion) {
        return new NavLink(
                suggestion.title(),
                Hrefs.list(query.withSeries(suggestion.slug().value())));
    }

    private static NavLink tagChip(PostQuery base, Tag tag) {
        List<Tag> tags = Stream.concat(base.tags().stream(), Stream.of(tag)).toList();
        return new NavLink("#" + tag.name(), Hrefs.list(base.withTags(tags)));
    }
}
