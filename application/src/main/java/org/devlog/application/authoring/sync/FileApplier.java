package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.origin.SyncMark;
import org.devlog.application.reading.Lookup;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Slugs;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.Warning;
import org.devlog.format.text.LineMap;

/** The third step of a publish: it makes a post say what its file says, unless that would overwrite other work. */
record FileApplier(FileBatch batch, Transaction transaction, PurgedFiles purged) {
    private static final int MOST_KEPT_ALIASES = 50;

    FileOutcome apply(ParsedFile file, Optional<Post> match) {
        String target = file.sent().target();
        try {
            if (!batch.force() && wasPurged(file, match)) {
                throw new Failure.Conflict(
                        "This is the text of a post that was purged, so it was not published again. Take the secret out of the file, or remove the file.");
            }
            if (target != null) {
                return update(file, Lookup.post(transaction.edition(), target));
            }
            return match.isPresent() ? replace(file, match.get()) : create(file);
        } catch (Failure e) {
            return FileOutcome.failed(file.sent(), e);
        }
    }

    /** In its old place, a file with the same text may have lost a secret from its front matter, so it may pass. */
    private boolean wasPurged(ParsedFile file, Optional<Post> match) {
        boolean mayHaveMoved =
                match.isEmpty() && !purged.containsLocation(file.sent().location());
        return purged.containsDigest(file.sent().fingerprint())
                || (mayHaveMoved
                        && purged.containsText(titleOf(file), file.content().body()));
    }

    private static String titleOf(ParsedFile file) {
        return requireNonNullElse(file.input().title().value(), "");
    }

    /** Moves a post to a spare slug, so that another can take its own. A post that its file may not overwrite stays. */
    void moveToSpareSlug(ParsedFile file, Post post) {
        if (batch.force() || mayOverwrite(file, post)) {
            Slug spare = transaction.catalog().slugs().freeForPost(post.slug());
            PostInput input = PostInput.builder()
                    .slug(spare.value())
                    .origin(post.origin())
                    .build();
            reviser().revise(post, input, "gave up its slug");
        }
    }

    private FileOutcome update(ParsedFile file, Post post) {
        FilesOfPost files = new FilesOfPost(file, post);
        PostInput input = file.input().overriddenBy(files.input().build());
        return outcome(file, FileOutcome.Kind.UPDATED, reviser().revise(post, input, "updated"))
                .withWarnings(files.warnings());
    }

    private FileOutcome create(ParsedFile file) {
        Slug wanted = file.wantedSlug();
        Optional<Post> holder = transaction.catalog().postWithSlug(wanted.value());
        Slug slug = holder.isPresent() ? transaction.catalog().slugs().freeForPost(wanted) : wanted;
        PostInput input = file.inputForNewPost(transaction.now())
                .overriddenBy(PostInput.builder()
                        .slug(slug.value())
                        .origin(file.origin())
                        .build());
        List<Warning> warnings = purged.resembles(titleOf(file), file.sent().location())
                ? List.of(
                        new Warning(
                                "A post with this title or from a file of this name was purged. If the secret is still in the file, purge it again."))
                : List.of();
        return outcome(file, FileOutcome.Kind.CREATED, reviser().create(input).withWarnings(warnings))
                .withTakenSlug(holder);
    }

    private FileOutcome replace(ParsedFile file, Post post) {
        Slugs slugs = transaction.catalog().slugs();
        Optional<Post> holder = slugs.otherHolder(post, file.wantedSlug());
        Slug fallbackSlug = post.stamp().deleted() ? slugs.freeForPost(file.wantedSlug()) : post.slug();
        FilesOfPost files = new FilesOfPost(file, post);
        PostInput input = replacement(file, post, files, holder.isEmpty() ? file.wantedSlug() : fallbackSlug);
        if (!reviser().wouldRevise(post, input)) {
            return unchanged(file, post, input).withWarnings(files.warnings()).withTakenSlug(holder);
        }
        List<Warning> warnings = new ArrayList<>(files.warnings());
        if (!mayOverwrite(file, post)) {
            if (batch.isSync() && !batch.force()) {
                return FileOutcome.conflict(file.sent().path(), post, conflict(file, post));
            }
            warnings.add(new Warning("This replaced revision " + post.stamp().revision()
                    + ", which did not come from this file. It is still in the history."));
        }
        takeoverWarning(file, post).ifPresent(warnings::add);
        WrittenPost written = reviser().revise(post, input, batch.isSync() ? "synced" : "published");
        return outcome(file, FileOutcome.Kind.UPDATED, written.withWarnings(warnings))
                .withTakenSlug(holder);
    }

    /** Tells the author when a file got the post of a removed file only because their texts are similar. */
    private Optional<Warning> takeoverWarning(ParsedFile file, Post post) {
        if (!batch.hasGoneFile(post) || file.wantedSlug().equals(post.slug())) {
            return Optional.empty();
        }
        Origin origin = transaction
                .catalog()
                .postWithSlug(post.slug().value())
                .map(Post::origin)
                .orElse(null);
        if (origin == null || file.hasDigestOf(origin)) {
            return Optional.empty();
        }
        return Optional.of(new Warning("This file is similar to " + origin.path()
                + ", which was removed, so it now updates that file's post."));
    }

    /** Handles a file that would not change its post. Only the record of which file the post comes from may change. */
    private FileOutcome unchanged(ParsedFile file, Post post, PostInput input) {
        Origin origin = post.origin();
        if (origin != null && isCopy(file, post)) {
            List<Warning> note = batch.isSync()
                    ? List.of(new Warning("This is a copy of " + origin.location()
                            + ", which keeps the post. To make this file its source, add --force."))
                    : List.of();
            return outcome(file, FileOutcome.Kind.UNCHANGED, new WrittenPost(post, false, note));
        }
        boolean originIsCurrent = origin != null
                && file.isFileOf(post)
                && origin.edited() == file.origin().edited()
                && file.hasDigestOf(origin);
        PostInput sameOrigin = originIsCurrent
                ? input.overriddenBy(PostInput.builder().origin(origin).build())
                : input;
        return outcome(file, FileOutcome.Kind.UNCHANGED, reviser().revise(post, sameOrigin, "synced"));
    }

    private boolean isCopy(ParsedFile file, Post post) {
        return batch.keepOwners() && !batch.force() && !file.isFileOf(post) && !batch.hasGoneFile(post);
    }

    /**
     * Builds the write that replaces a post. If the file has stopped giving a series or a future date, the post loses
     * it.
     */
    private PostInput replacement(ParsedFile file, Post post, FilesOfPost files, Slug slug) {
        PostInput.Builder changes = files.input().slug(slug.value()).origin(files.origin());
        Origin before = post.origin();
        if (before != null
                && before.namesSeries()
                && file.input().series().newValue().isEmpty()) {
            changes.seriesId(null);
        }
        if (dropsFutureDate(file, post)) {
            changes.publishedAt(null);
        }
        boolean translated = !file.sent().hints().lines().equals(LineMap.IDENTITY);
        if (post.publication().published() && translated) {
            keepOldSite(file, post, changes);
        }
        return file.input().overriddenBy(changes.build());
    }

    /**
     * For a generator's file, the command computes the old address and the feed id from the slug and the date. If the
     * author later changes those, the computed values are wrong, so the stored ones are kept.
     */
    private void keepOldSite(ParsedFile file, Post post, PostInput.Builder changes) {
        String frontMatter = file.input().extraFrontMatter().newValue().orElse("");
        changes.extraFrontMatter(post.oldSite().keepingFeedIdIn(frontMatter, batch.force()));
        if (batch.force()) {
            return;
        }
        List<String> given = file.input().aliases().newValue().orElse(List.of());
        List<String> givenPaths = Addresses.aliasPaths(given);
        List<String> aliases = new ArrayList<>(given);
        for (String stored : post.addresses().aliases()) {
            if (!givenPaths.contains(stored) && aliases.size() < MOST_KEPT_ALIASES) {
                aliases.add(SitePath.encode(stored));
            }
        }
        changes.aliases(aliases);
    }

    private boolean dropsFutureDate(ParsedFile file, Post post) {
        return post.origin() != null
                && SyncMark.of(post.origin()).dated()
                && !file.input().publishedAt().given()
                && post.date().isAfter(transaction.now());
    }

    /**
     * Tells whether the file can overwrite the post without losing other work. The post must come from this file, or
     * from a file that has gone. Any edits made elsewhere must have been pulled into the file.
     */
    private boolean mayOverwrite(ParsedFile file, Post post) {
        Origin origin = post.origin();
        return origin != null
                && (!origin.edited() || (file.sent().hasPulled() && SyncMark.isPulled(post)))
                && (file.isFileOf(post) || batch.hasGoneFile(post));
    }

    private PostReviser reviser() {
        return new PostReviser(transaction);
    }

    private static FileOutcome outcome(ParsedFile file, FileOutcome.Kind kind, WrittenPost written) {
        return FileOutcome.of(file.sent().path(), kind, written.withWarnings(file.warnings()));
    }

    private String conflict(ParsedFile file, Post post) {
        String start = "The post " + post.slug();
        if (post.stamp().deleted()) {
            String where = file.isFileOf(post)
                    ? ""
                    : " when its file was " + SyncMark.originOf(post).path();
            return start + " was deleted" + where
                    + ", so it was left alone. Remove the file, or bring the post back with --force.";
        }
        if (post.origin() == null || file.isFileOf(post) || batch.hasGoneFile(post)) {
            return start + (post.origin() == null ? " did not come from this file" : " was edited elsewhere")
                    + ", so it was left alone. Bring it into the file with \"devlog pull\" on this folder, or overwrite it with --force.";
        }
        return start + " did not come from this file but from " + Names.location(post)
                + ", so it was left alone. If this is a copy, edit the original. If it is another post, give it its own \"slug:\". Or overwrite the post with --force.";
    }
}
