package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.PageModels.Byline;
import org.devlog.adapter.web.page.PageModels.Card;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.application.search.SearchText;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.Text;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.Html;
import org.devlog.format.markdown.LinkTargets;
import org.jspecify.annotations.Nullable;

/** Describes posts as lists show them. */
@Singleton
final class Cards {
    private static final int SUMMARY_CHARS = 260;

    private static final DateTimeFormatter DATES = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);

    private final LiveSite site;

    Cards(PublicSite settings) {
        site = settings.site();
    }

    /** A date for readers, and the same for programs. */
    record Day(String text, String instant) {}

    /** Returns the day on which the front matter says that the post was updated, if that is a later one than its own. */
    Optional<Day> updated(Post post) {
        return post.presentation()
                .updatedAt(site.get().zone())
                .filter(moment -> moment.isAfter(post.date())
                        && !day(moment).text().equals(day(post.date()).text()))
                .map(this::day);
    }

    Day day(Instant moment) {
        Site now = site.get();
        return new Day(DATES.withLocale(now.language()).format(moment.atZone(now.zone())), moment.toString());
    }

    @Nullable
    String status(Inquiry blog, Post post) {
        Publication.Status status = blog.statusOf(post);
        return status == Publication.Status.PUBLISHED
                ? null
                : site.look().words().get(status.name().toLowerCase(Locale.ROOT));
    }

    /** Says when a series goes on, if the owner has turned that on. */
    @Nullable
    String nextPart(Inquiry blog, Series series) {
        SiteLook look = site.look();
        return blog.ask(edition -> edition.nextPartOf(series))
                .filter(any -> look.announcesNextPart())
                .map(due -> look.words().get("next_part_due", day(due).text()))
                .orElse(null);
    }

    Byline byline(Inquiry blog, Post post) {
        return new Byline(
                Titles.html(post.title()),
                post.path(),
                day(post.date()).text(),
                post.date().toString(),
                site.look().words().get("minutes_to_read", post.body().minutesToRead()),
                post.tags().stream()
                        .map(tag -> new NavLink(tag.name(), Hrefs.tag(tag)))
                        .toList(),
                status(blog, post));
    }

    Card card(Inquiry blog, Post post) {
        return new Card(byline(blog, post), Titles.html(post.title()), Html.escape(summary(post)), cover(blog, post));
    }

    /** Makes a card in which the words that were searched for are marked. */
    Card result(Inquiry blog, Post post, SearchText search, List<SearchText.Piece> snippet) {

        return new Card(
                byline(blog, post),
                Titles.withCode(marked(search.highlight(post.title()))),
                marked(snippet.stream().anyMatch(SearchText.Piece::hit) ? snippet : search.highlight(summary(post))),
                cover(blog, post));
    }

    /** A cover on another host stays out of lists, where no reader has asked for that post yet. */
    private LinkTargets.@Nullable Picture cover(Inquiry blog, Post post) {
        PostLinkTargets targets = PostLinkTargets.onSite(blog, post, site.get());
        return targets.cover()
                .filter(cover -> cover.onPage() && !Link.leadsElsewhere(cover.address()))
                .map(cover -> targets.picture(cover.address()))
                .orElse(null);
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
