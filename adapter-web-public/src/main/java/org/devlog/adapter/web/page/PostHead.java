package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;

/** Says in a post's head what search engines and link previews need to know of it. */
@Singleton
final class PostHead {
    private final Layout layout;
    private final SocialCards cards;
    private final Supplier<Site> site;

    PostHead(Layout layout, SocialCards cards, PublicSite settings) {
        this.cards = cards;
        this.layout = layout;
        this.site = settings.site();
    }

    Head published(Inquiry blog, Post post) {
        Head head = layout.head(post.title(), Summaries.of(post), post.path());
        head = post.presentation().canonicalUrl().map(head::withCanonical).orElse(head);
        String image = coverOf(blog, post)
                .orElseGet(() -> SocialCards.hasOne(blog, post) ? site.get().url() + cards.pathOf(post) : null);
        return head.about(
                image,
                post.presentation().isPage()
                        ? null
                        : new PageModels.Article(
                                post.date().toString(),
                                BlogPosting.of(post, site.get(), image).forScriptElement()));
    }

    Head previewed(Post post) {
        return layout.head(post.title(), Summaries.of(post), null);
    }

    /** Finds the cover, if it is of a kind that link previews show. */
    private Optional<String> coverOf(Inquiry blog, Post post) {
        Optional<String> cover = post.presentation().cover().map(Presentation.Cover::address);
        return cover.filter(Link::leadsElsewhere)
                .or(() -> cover.flatMap(address -> blog.ask(edition -> edition.imageIn(post, address)))
                        .filter(found -> !found.isAttachment()
                                && !found.full().contentType().contains("svg"))
                        .map(found -> site.get().url() + SitePath.IMAGES + found.id()));
    }
}
