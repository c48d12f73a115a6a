package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.Instant;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.devlog.adapter.web.Hrefs;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.TagNames;
import org.devlog.adapter.web.page.PageModels.Byline;
import org.devlog.adapter.web.page.PageModels.Card;
import org.devlog.adapter.web.page.PageModels.NavLink;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.search.SearchText;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.devlog.format.text.Html;
import org.jspecify.annotations.Nullable;

/** Makes the models that describe a post in a list: its card, its byline and its dates. */
@Singleton
final class PostCards {
    private static final int SUMMARY_CHARS = 260;

    private static final DateTimeFormatter DATES = DateTimeFormatter.ofLocalizedDate(FormatStyle.LONG);

    private final LiveSite site;

    PostCards(PublicSite settings) {
        site = settings.site();
    }

    /** A date as readers see it, and the same moment in ISO 8601 for programs. */
    record Day(String text, String instant) {}

    /** Returns the day of the update that the front matter names, if it is later than the day of the post. */
    Optional<Day> updated(Post post) {
        return post.presentation()
                .updatedAt(site.get().zone())
                .filter(moment -> moment.isAfter(post.date())
                        && !day(moment).text().equals(day(post.date()).text()))
                .map(this::day);
    }

    Day day(Instant moment) {
        Site settings = site.get();
        return new Day(DATES.withLocale(settings.language()).format(moment.atZone(settings.zone())), moment.toString());
    }

    /** Returns the label of a post that is not published, such as "Draft". Only previews and {@code watch} show one. */
    @Nullable
    String status(TrackedEdition blog, Post post) {
        Publication.Status status = blog.statusOf(post);
        return status == Publication.Status.PUBLISHED
                ? null
                : site.look().words().get(status.name().toLowerCase(Locale.ROOT));
    }

    /** Returns the sentence that announces a series' next part, if there is one and the owner has turned this on. */
    @Nullable
    String nextPart(TrackedEdition blog, Series series) {
        SiteLook look = site.look();
        Optional<Instant> due = blog.ask(edition -> edition.nextPartOf(series));
        if (due.isEmpty() || !look.announcesNextPart()) {
            return null;
        }
        return look.words().get("next_part_due", day(due.get()).text());
    }

    Byline byline(TrackedEdition blog, Post post) {
        return new Byline(
                Titles.html(post.title()),
                post.path(),
                day(post.date()).text(),
                post.date().toString(),
                site.look().words().get("minutes_to_read", post.body().minutesToRead()),
                TagNames.of(blog, post).stream()
                        .map(tag -> new NavLink(tag.name(), Hrefs.tag(tag)))
                        .toList(),
                status(blog, post));
    }

    Card card(TrackedEdition blog, Post post) {
        return new Card(
                byline(blog, post),
                Titles.html(post.title()),
                PlainTextFormulas.toHtml(summary(post), Html::escape),
                cover(blog, post));
    }

    /** Makes a card in which the words that were searched for are marked. */
    Card searchResult(TrackedEdition blog, Post post, SearchText search, List<SearchText.Piece> snippet) {
        boolean foundInText = snippet.stream().anyMatch(SearchText.Piece::hit);
        UnaryOperator<String> withHits = words -> marked(search.highlight(words));
        return new Card(
                byline(blog, post),
                Titles.html(post.title(), withHits),
                foundInText ? marked(snippet) : PlainTextFormulas.toHtml(summary(post), withHits),
                cover(blog, post));
    }

    /** Lists leave out a cover on another host. A reader who has not opened the post should not contact that host. */
    private LinkTargets.@Nullable Picture cover(TrackedEdition blog, Post post) {
        PostLinkTargets targets = PostLinkTargets.onSite(blog, post, site.get());
        return targets.cover()
                .filter(cover -> cover.onPage() && !Link.leadsElsewhere(cover.address()))
                .map(cover -> targets.picture(cover.address()))
                .orElse(null);
    }

    private static String summary(Post post) {
        Details details = post.details();
        return PlainTextFormulas.shorten(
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
