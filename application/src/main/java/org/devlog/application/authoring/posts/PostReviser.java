package org.devlog.application.authoring.posts;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.SeriesMembership;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Tag;
import org.devlog.domain.series.Series;
import org.devlog.format.Warning;
import org.devlog.format.text.ReadableNames;
import org.jspecify.annotations.Nullable;

/**
 * Applies a {@link PostInput} to a post within a transaction. The rules are the domain's. Everything is checked before
 * anything is saved, so one bad file cannot spoil a batch.
 */
public record PostReviser(Transaction transaction) {
    public WrittenPost create(PostInput input) {
        Catalog catalog = transaction.catalog();
        String givenSlug = input.slug().value();
        String title = input.title().newValue().orElse("");
        Slug slug = givenSlug == null ? catalog.slugs().freeForPost(ReadableNames.slugOf(title)) : new Slug(givenSlug);
        return revise(Post.blank(catalog.nextPostId(), slug, transaction.now()), input, "created");
    }

    /** Saves a revision, unless the input says nothing new. {@code action} is what the history will call it. */
    public WrittenPost revise(Post old, PostInput input, String action) {
        List<Warning> warnings = new ArrayList<>();
        Post wanted = wanted(old, input, warnings);
        List<Series> series = seriesChanges(old, input);
        Post next = old.revise(wanted, transaction.now());
        next = next.with(next.stamp(), input.origin().applyTo(originAfterSeriesMove(next, series)));

        if (Boolean.TRUE.equals(input.published().value())
                && next.statusAt(transaction.now()) == Publication.Status.EXPIRED) {
            warnings.add(new Warning("Readers do not see it, because its front matter says that it expired at "
                    + next.expiresAt().orElseThrow() + "."));
        }
        boolean changed = old.wouldChange(wanted) || !series.isEmpty();
        if (!changed && Objects.equals(next.origin(), old.origin())) {
            return new WrittenPost(old, false, warnings);
        }
        series.forEach(transaction::save);
        Post saved = transaction.save(
                next,
                next.body().equals(old.body()) ? null : input.content().value(),
                changed ? action : "matched to its file");
        return new WrittenPost(saved, changed, warnings);
    }

    /** Tells whether the input would change anything that the author wrote. */
    public boolean wouldRevise(Post old, PostInput input) {
        return old.stamp().deleted()
                || old.wouldChange(wanted(old, input, new ArrayList<>()))
                || !seriesChanges(old, input).isEmpty();
    }

    /** The last revision still names the series, so that bringing the post back restores its place. */
    public void delete(Post post) {
        transaction.save(post.delete(transaction.now()), null, "deleted");
        transaction.catalog().membership().leave(post.id(), transaction.now()).forEach(transaction::save);
    }

    private Post wanted(Post old, PostInput input, List<Warning> warnings) {
        Catalog catalog = transaction.catalog();
        Post post = catalog.slugs()
                .rename(old, input.slug().newValue().map(Slug::new).orElse(old.slug()));
        if (input.aliases().given()) {
            List<String> paths = Addresses.aliasPaths(input.aliases().newValue().orElse(List.of()));
            post = post.with(post.addresses().withAliases(usableAliases(old, paths, warnings)));
        }
        post = post.describe(details(old, input));

        Instant date = input.publishedAt().applyTo(old.publication().publishedAt());
        boolean published =
                Boolean.TRUE.equals(input.published().applyTo(old.publication().published()));
        post = published ? post.publish(date, transaction.now()) : post.unpublish(date);

        Body body = input.content().given()
                ? input.content().newValue().map(PostText::body).orElse(Body.NONE)
                : old.body();
        post = post.rewrite(body, requireNonNullElse(input.extraFrontMatter().applyTo(old.extraFrontMatter()), ""));
        post = keepingPageAddress(old, post);
        List<PostImage> images = input.images().value();
        if (images != null) {
            post = post.illustrate(catalog.requireUploaded(images));
        }
        return privateContent(old, input).applyTo(post, warnings);
    }

    /** Only a write that says what is private replaces what is known. New front matter alone cannot make a file public. */
    private static PrivateContent privateContent(Post old, PostInput input) {
        PrivateContent known =
                input.privateContent().newValue().orElseGet(() -> PrivateContent.in(old.extraFrontMatter()));
        return known.plus(PrivateContent.in(input.extraFrontMatter().newValue().orElse("")));
    }

    /** A page that becomes a post keeps its address at the top of the site, as an alias that its file need not name. */
    private static Post keepingPageAddress(Post old, Post next) {
        String pagePath = "/" + old.slug();
        boolean stopsBeingPage =
                old.presentation().isPage() && !next.presentation().isPage();
        boolean needsAlias = stopsBeingPage || old.addresses().aliases().contains(pagePath);
        if (!needsAlias
                || SitePath.isReserved(pagePath)
                || next.addresses().aliases().contains(pagePath)) {
            return next;
        }
        List<String> aliases = new ArrayList<>(next.addresses().aliases());
        aliases.add(pagePath);
        return next.with(next.addresses().withAliases(aliases));
    }

    private Details details(Post post, PostInput input) {
        Details old = post.details();
        return Details.of(
                input.title().applyTo(old.title()),
                input.subtitle().applyTo(old.subtitle()),
                input.excerpt().applyTo(old.excerpt()),
                preview(post, input),
                input.tags().applyTo(Tag.join(old.tags())));
    }

    /**
     * A preview that comes from a file is always the author's own. Any other preview that this write leaves unchanged
     * may have been copied from the old text: see {@link CutPreview}.
     */
    private @Nullable String preview(Post old, PostInput input) {
        String preview = input.preview().applyTo(old.details().preview());
        boolean fromFile = input.origin().given();
        if (preview == null || fromFile || !preview.equals(old.details().preview())) {
            return preview;
        }
        PostText text = input.content().value();
        if (text == null || text.body().equals(old.body())) {
            return preview;
        }
        return CutPreview.after(preview, transaction.markdown(old), text);
    }

    private List<String> usableAliases(Post post, List<String> paths, List<Warning> warnings) {
        List<String> usable = new ArrayList<>();
        for (String path : paths) {
            if (SitePath.isReserved(path)) {
                warnings.add(new Warning(
                        "The old address " + path + " would hide a page of the site's own, so it does not redirect."));
                continue;
            }
            transaction
                    .catalog()
                    .named(path)
                    .filter(other -> other.id() != post.id())
                    .findFirst()
                    .ifPresent(other -> warnings.add(
                            new Warning("The old address " + path + " is also an address of " + other.slug() + ".")));
            usable.add(path);
        }
        return usable;
    }

    /** Marks the origin as edited if a sync of the post's file would undo this move within or between series. */
    private @Nullable Origin originAfterSeriesMove(Post post, List<Series> changed) {
        Origin origin = post.origin();
        if (origin == null || changed.isEmpty()) {
            return origin;
        }
        boolean leaves = changed.stream().anyMatch(series -> series.positionOf(post.id()) == 0);
        boolean fileWouldUndo =
                leaves ? origin.namesSeries() : SyncMark.of(origin).positioned();
        return fileWouldUndo ? origin.asEdited() : origin;
    }

    private List<Series> seriesChanges(Post post, PostInput input) {
        SeriesMembership membership = transaction.catalog().membership();
        Integer position = input.seriesPosition().value();
        Optional<Series> wanted = wantedSeries(post, input);
        if (wanted.isPresent()) {
            return membership.join(post.id(), wanted.get(), position, transaction.now());
        }
        if (position != null) {
            throw new Failure.Invalid("series_position", "needs a series");
        }
        return membership.leave(post.id(), transaction.now());
    }

    private Optional<Series> wantedSeries(Post post, PostInput input) {
        Catalog catalog = transaction.catalog();
        if (!input.series().given() && !input.seriesId().given()) {
            return catalog.seriesOf(post.id());
        }
        String name = input.series().value();
        if (name != null) {
            return Optional.of(catalog.membership().findOrStart(name, transaction.now()));
        }
        Long id = input.seriesId().value();
        if (id == null) {
            return Optional.empty();
        }
        return Optional.of(catalog.series(id).orElseThrow(() -> new Failure.Invalid("series_id", "names no series")));
    }
}
