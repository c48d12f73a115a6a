package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.PageModels.Byline;
import org.devlog.adapter.web.page.PageModels.Card;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.markdown.Html;
import org.devlog.application.reading.Summaries;
import org.devlog.application.search.SearchText;
import org.devlog.domain.Text;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;

/** Describes posts as lists show them. */
@Singleton
final class Cards {
    private static final int SUMMARY_CHARS = 260;

    private final DateTimeFormatter dates;

    Cards(PublicSite settings) {
        dates = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(settings.site().language())
                .withZone(settings.site().zone());
    }

    /** A date for readers, and the same for programs. */
    record Day(String text, String instant) {}

    /** Returns the day on which the front matter says that the post was updated, if that is a later one than its own. */
    Optional<Day> updated(Post post) {
        return post.presentation()
                .updatedAt(dates.getZone())
                .filter(moment ->
                        moment.isAfter(post.date()) && !dates.format(moment).equals(dates.format(post.date())))
                .map(moment -> new Day(dates.format(moment), moment.toString()));
    }

    Byline byline(Post post) {
        return new Byline(
                post.title(),
                post.path(),
                dates.format(post.date()),
                post.date().toString(),
                post.body().minutesToRead() + " min read",
                post.tags().stream()
                        .map(tag -> new NavLink(tag.name(), Hrefs.tag(tag)))
                        .toList());
    }

    Card card(Post post) {
        return new Card(byline(post), Html.escape(post.title()), Html.escape(summary(post)));
    }

    /** Makes a card in which the words that were searched for are marked. */
    Card result(Post post, SearchText search, List<SearchText.Piece> snippet) {
        return new Card(
                byline(post),
                marked(search.highlight(post.title())),
                marked(snippet.stream().anyMatch(SearchText.Piece::hit) ? snippet : search.highlight(summary(post))));
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String summary(Post post) {
        Details details = post.details();
        return Text.shorten(
                details.excerpt() == null && details.subtitle() != null ? details.subtitle() : Summaries.of(post),
                SUMMARY_CHARS);
    }

    private static String marked(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece ->
                        piece.hit() ? "<mark>" + Html.escape(piece.text()) + "</mark>" : Html.escape(piece.text()))
                .collect(Collectors.joining());
    }
}
