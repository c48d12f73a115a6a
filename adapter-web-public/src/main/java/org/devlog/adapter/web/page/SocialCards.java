package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.CardPainter;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Lookup;
import org.devlog.application.site.LiveSite;
import org.devlog.domain.Digest;
import org.devlog.domain.address.Ids;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;

/** Gives a post that has no cover a drawn picture for link previews. Its address changes with what it says, since other sites keep it. */
@Singleton
final class SocialCards {

    private final CardPainter painter;
    private final LiveSite site;
    private final Cards cards;

    SocialCards(CardPainter painter, PublicSite settings, Cards cards) {
        this.painter = painter;
        this.site = settings.site();
        this.cards = cards;
    }

    /** An address from before a change leads to the present one, so that junk cannot make the server draw. */
    Answer answer(Inquiry blog, String name) {
        Post post = Ids.parse(name.split("-", 2)[0])
                .flatMap(id -> blog.ask(edition -> edition.post(id)))
                .filter(found -> hasOne(blog, found))
                .orElseThrow(() -> Lookup.missing("image", name));
        return pathOf(post).endsWith("/" + name)
                ? Answer.of("image/png", painter.paint(cardOf(post)))
                : Answer.movedTo(pathOf(post)).status(302);
    }

    /** The edition that {@code watch} shows has drafts too. */
    static boolean hasOne(Inquiry blog, Post post) {
        return blog.statusOf(post) == Publication.Status.PUBLISHED;
    }

    String pathOf(Post post) {
        CardPainter.Card card = cardOf(post);
        return SitePath.IMAGES + "card/" + post.id() + "-"
                + Digest.of(card.title() + "\n" + card.site() + "\n" + card.footer())
                        .substring(0, 8);
    }

    private CardPainter.Card cardOf(Post post) {
        String host = site.get().url().replaceFirst("^https?://", "");
        return new CardPainter.Card(
                post.title(),
                site.get().title(),
                post.presentation().isPage() ? host : cards.day(post.date()).text() + "  ·  " + host);
    }
}
