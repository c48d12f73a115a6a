package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.regex.Pattern;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.CardPainter;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.Digest;
import org.devlog.domain.address.Ids;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;

/**
 * Draws a picture for the link previews of a post that has no cover. Other sites cache the picture, so its address
 * changes whenever its text does.
 */
@Singleton
final class SocialCards {
    /** Matches the scheme of a URL, such as {@code https://}. */
    private static final Pattern SCHEME = Pattern.compile("^https?://");

    private final CardPainter painter;
    private final LiveSite site;
    private final PostCards cards;

    SocialCards(CardPainter painter, PublicSite settings, PostCards cards) {
        this.painter = painter;
        this.site = settings.site();
        this.cards = cards;
    }

    /** Any other address of the card redirects to the current one, so made-up addresses cannot make the server draw. */
    Answer answer(TrackedEdition blog, String name) {
        Post post = Ids.parse(name.split("-", 2)[0])
                .flatMap(id -> blog.ask(edition -> edition.post(id)))
                .filter(found -> hasCard(blog, found))
                .orElseThrow(() -> Lookup.missing("image", name));
        return pathOf(post).endsWith("/" + name)
                ? Answer.of("image/png", painter.paint(cardOf(post)))
                : Answer.redirectTo(pathOf(post)).withStatus(302);
    }

    /** Only published posts have a card. The edition that {@code watch} shows contains drafts too. */
    static boolean hasCard(TrackedEdition blog, Post post) {
        return blog.statusOf(post) == Publication.Status.PUBLISHED;
    }

    String pathOf(Post post) {
        CardPainter.Card card = cardOf(post);
        return SitePath.IMAGES + "card/" + post.id() + "-"
                + Digest.of(card.title() + "\n" + card.site() + "\n" + card.footer())
                        .substring(0, 8);
    }

    private CardPainter.Card cardOf(Post post) {
        String host = SCHEME.matcher(site.get().url()).replaceFirst("");
        return new CardPainter.Card(
                post.title(),
                site.get().title(),
                post.presentation().isPage() ? host : cards.day(post.date()).text() + "  ·  " + host);
    }
}
