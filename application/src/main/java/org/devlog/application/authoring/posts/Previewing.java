package org.devlog.application.authoring.posts;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.function.Supplier;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.PostText;
import org.devlog.application.reading.CoverHtml;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.Site;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.signing.PreviewTokens;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Ids;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Presentation;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;

/** Lets the author see a post before readers do: through a signed link, or while typing in the editor. */
public final class Previewing {
    private static final Duration LONGEST_LIFETIME = Duration.ofDays(90);

    private final AuthorView view;
    private final PreviewTokens tokens;
    private final Supplier<Site> site;

    public Previewing(AuthorView view, PreviewTokens tokens, Supplier<Site> site) {
        this.view = view;
        this.tokens = tokens;
        this.site = site;
    }

    /** An address on the public site, and when it stops working. */
    public record PreviewLink(String url, Instant expiresAt) {}

    /**
     * A text as its page will show it, with the post's cover above it. The language is empty when the post names none.
     */
    public record Preview(String html, RenderedHtml.Needs needs, String language, boolean rightToLeft) {}

    public PreviewLink link(Post post, Duration lifetime) {
        if (lifetime.compareTo(LONGEST_LIFETIME) > 0) {
            throw new Failure.Invalid(
                    "expires_in", "is longer than the limit of " + LONGEST_LIFETIME.toDays() + " days");
        }
        Instant expiry = view.lastKnown().moment().plus(lifetime).truncatedTo(ChronoUnit.SECONDS);
        return new PreviewLink(site.get().url() + "/preview/" + tokens.sign(post, expiry), expiry);
    }

    /**
     * Renders Markdown that is not stored yet. Its links lead to the public site.
     *
     * @param postId the post that is being edited, or empty for a new one
     * @param mediaRoot where the caller serves images and attachments, since readers cannot see a draft's
     */
    public Preview render(String postId, String title, String markdown, String mediaRoot) {
        Edition edition = view.lastKnown();
        Post post = Ids.parse(postId)
                .flatMap(edition::post)
                .orElseGet(() -> Post.blank(0, new Slug("new"), edition.moment()));
        PostLinkTargets links = new PostLinkTargets(
                new TrackedEdition(edition),
                post,
                site.get(),
                mediaRoot,
                site.get().url());
        LinkTargets targets = new LinkTargets() {
            @Override
            public String href(String written) {
                return written.startsWith("#") ? written : links.href(written);
            }

            @Override
            public Picture picture(String written) {
                return links.picture(written);
            }

            @Override
            public String word(String key, String english) {
                return links.word(key, english);
            }

            @Override
            public boolean allowsFrame(String host) {
                return links.allowsFrame(host);
            }
        };
        String opening = PostText.of(markdown).body().opening();
        RenderedHtml text = Markdown.render(markdown, title, targets, false);
        Presentation presentation = post.presentation();
        return new Preview(
                CoverHtml.above(text.html(), links) + text.html(),
                text.needs(),
                presentation.language().orElse(""),
                presentation.isRightToLeft(title + " " + opening));
    }
}
