package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;

/** Says in a post's head what search engines and link previews need to know of it. */
@Singleton
final class PostHead {
    private final Layout layout;
    private final Site site;

    PostHead(Layout layout, PublicSite settings) {
        this.layout = layout;
        this.site = settings.site();
    }

    Head published(Edition edition, Post post) {
        Head head = layout.head(post.title(), Summaries.of(post), post.path());
        head = post.presentation().canonicalUrl().map(head::withCanonical).orElse(head);
        if (post.presentation().isPage()) {
            return head;
        }
        String image = imageOf(edition, post).orElse(null);
        return head.about(new PageModels.Article(
                post.date().toString(), image, BlogPosting.of(post, site, image).forScriptElement()));
    }

    Head previewed(Post post) {
        return layout.head(post.title(), Summaries.of(post), null);
    }

    /** Finds the cover or else the first image, of a kind that link previews show. */
    private Optional<String> imageOf(Edition edition, Post post) {
        Optional<String> cover = post.presentation().cover().map(Presentation.Cover::address);
        Stream<Image> stored = Stream.concat(
                        cover.flatMap(address -> edition.imageIn(post, address)).stream()
                                .map(Image::id),
                        post.imageIds().stream())
                .flatMap(id -> edition.shownImage(id).stream());
        return cover.filter(Link::leadsElsewhere)
                .or(() -> stored.filter(found -> !found.isAttachment()
                                && !found.full().contentType().contains("svg"))
                        .map(found -> site.url() + SitePath.IMAGES + found.id())
                        .findFirst());
    }
}
