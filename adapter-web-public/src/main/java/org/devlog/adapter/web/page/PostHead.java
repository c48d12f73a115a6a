package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Supplier;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.page.PageModels.Head;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.Summaries;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;

/** Makes the head of a post's page, with what search engines and link previews need. */
@Singleton
final class PostHead {
    private final Layout layout;
    private final SocialCards socialCards;
    private final Supplier<Site> site;

    PostHead(Layout layout, SocialCards socialCards, PublicSite settings) {
        this.layout = layout;
        this.socialCards = socialCards;
        this.site = settings.site();
    }

    Head published(TrackedEdition blog, Post post) {
        Head head = layout.head(post.title(), Summaries.of(post), post.path()).withLanguages(languagesOf(blog, post));
        head = post.presentation().canonicalUrl().map(head::withCanonical).orElse(head);
        String image = coverOf(blog, post).orElse(null);
        if (image == null && SocialCards.hasCard(blog, post)) {
            image = site.get().url() + socialCards.pathOf(post);
        }
        if (post.presentation().isPage()) {
            return head.withSocialPreview(image, null);
        }
        String jsonLd = BlogPosting.of(post, site.get(), image).forScriptElement();
        return head.withSocialPreview(image, new PageModels.Article(post.date().toString(), jsonLd));
    }

    Head previewed(Post post) {
        return layout.head(post.title(), Summaries.of(post), null);
    }

    /** Search engines want one URL for each language. If two posts have the same language, the page names itself. */
    private List<PageModels.Alternate> languagesOf(TrackedEdition blog, Post post) {
        List<Post> versions = new ArrayList<>(List.of(post));
        versions.addAll(blog.ask(edition -> edition.translationsOf(post)));
        Map<String, PageModels.Alternate> byLanguage = new TreeMap<>();
        for (Post version : versions) {
            String language = languageOf(version).toLanguageTag();
            byLanguage.putIfAbsent(
                    language, new PageModels.Alternate(language, site.get().url() + version.path()));
        }
        return byLanguage.size() > 1 ? List.copyOf(byLanguage.values()) : List.of();
    }

    /** A post that names no language is in the site's. */
    Locale languageOf(Post post) {
        return post.presentation()
                .language()
                .map(Locale::forLanguageTag)
                .orElse(site.get().language());
    }

    /**
     * Returns the URL of the cover. Link previews cannot show an SVG or an attachment, so those of our own do not
     * count.
     */
    private Optional<String> coverOf(TrackedEdition blog, Post post) {
        Optional<String> cover = post.presentation().cover().map(Presentation.Cover::address);
        if (cover.isEmpty() || Link.leadsElsewhere(cover.get())) {
            return cover;
        }
        String address = cover.get();
        return blog.ask(edition -> edition.imageIn(post, address))
                .filter(image ->
                        !image.isAttachment() && !image.full().contentType().contains("svg"))
                .map(image -> site.get().url() + SitePath.IMAGES + image.id());
    }
}
