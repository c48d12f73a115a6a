package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.stream.Collectors;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.search.SearchText;
import org.devlog.domain.Text;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.unbescape.html.HtmlEscape;

/** A post as lists show it. */
@Singleton
final class Cards {
    private static final int SUMMARY_CHARS = 260;

    private final DateTimeFormatter dates;

    Cards(PublicSite settings) {
        dates = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG)
                .withLocale(settings.site().language())
                .withZone(settings.site().zone());
    }

    Model link(Post post) {
        return Model.link(post.title(), post.path());
    }

    /** Its title, date, length and tags. */
    Model heading(Post post) {
        return link(post)
                .with("date", dates.format(post.date()))
                .with("instant", post.date().toString())
                .with("length", post.body().minutesToRead() + " min read")
                .with(
                        "tags",
                        post.tags().stream()
                                .map(tag -> Model.link(tag.name(), Hrefs.tag(tag)))
                                .toList());
    }

    Model card(Post post) {
        return heading(post)
                .with("titleHtml", HtmlEscape.escapeHtml4Xml(post.title()))
                .with("summaryHtml", HtmlEscape.escapeHtml4Xml(summary(post)));
    }

    /** With the words that were searched for marked. */
    Model result(Post post, SearchText search, List<SearchText.Piece> snippet) {
        return heading(post)
                .with("titleHtml", marked(search.highlight(post.title())))
                .with(
                        "summaryHtml",
                        marked(
                                snippet.stream().anyMatch(SearchText.Piece::hit)
                                        ? snippet
                                        : search.highlight(summary(post))));
    }

    static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private static String summary(Post post) {
        Details details = post.details();
        return Text.shorten(
                details.excerpt() == null && details.subtitle() != null ? details.subtitle() : post.summary(),
                SUMMARY_CHARS);
    }

    private static String marked(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.hit()
                        ? "<mark>" + HtmlEscape.escapeHtml4Xml(piece.text()) + "</mark>"
                        : HtmlEscape.escapeHtml4Xml(piece.text()))
                .collect(Collectors.joining());
    }
}
