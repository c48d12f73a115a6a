package org.devlog.application.authoring.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.SyncMark;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.authoring.posts.WrittenPost;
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
            if (!batch.force() && purged.holds(file.sent().fingerprint())) {
                throw new Failure.Conflict(
                        "This is the text of a post that was purged, so it was not published again. Take the secret out of the file, or remove the file.");
            }
            if (target != null) {
                return update(file, Lookup.post(transaction.edition(), target));
            }
            return match.map(post -> replace(file, post)).orElseGet(() -> create(file));
        } catch (Failure e) {
            return FileOutcome.failed(file.sent(), e);
        }
    }

    /** Moves a post to a spare slug, so that another can take its own. A post that its file may not overwrite stays. */
    void stepAside(ParsedFile file, Post post) {
        if (batch.force() || isAsLastSent(file, post)) {
            Slug spare = transaction.catalog().slugs().freeForPost(post.slug());
            reviser()
                    .revise(
                            post,
                            PostInput.builder()
                                    .slug(spare.value())
                                    .origin(post.origin())
                                    .build(),
                            "gave up its slug");
        }
    }

    private FileOutcome update(ParsedFile file, Post post) {
        PostInput input = file.input()
                .overriddenBy(PostInput.builder().images(file.imagesFor(post)).build());
        return outcome(file, FileOutcome.Kind.UPDATED, reviser().revise(post, input, "updated"));
    }

    private FileOutcome create(ParsedFile file) {
        Slug wanted = file.wantedSlug();
        Optional<Post> holder = transaction.catalog().postWithSlug(wanted.value());
        Slug slug = holder.isPresent() ? transaction.catalog().slugs().freeForPost(wanted) : wanted;
        PostInput input = file.creating(transaction.now())
                .overriddenBy(PostInput.builder()
                        .slug(slug.value())
                        .origin(file.origin())
                        .build());
        List<Warning> warnings = purged.holdsFileAt(file.sent().location())
                ? List.of(new Warning(
                        "A post from this file was purged. If the secret is still in the file, purge it again."))
                : List.of();
        return outcome(file, FileOutcome.Kind.CREATED, reviser().create(input).withWarnings(warnings))
                .withTakenSlug(holder);
    }

    private FileOutcome replace(ParsedFile file, Post post) {
        Slugs slugs = transaction.catalog().slugs();
        Optional<Post> holder = slugs.otherHolder(post, file.wantedSlug());
        Slug kept = post.stamp().deleted() ? slugs.freeForPost(file.wantedSlug()) : post.slug();
        PostInput input = replacement(file, post, holder.isEmpty() ? file.wantedSlug() : kept);
        if (!reviser().wouldRevise(post, input)) {
            return unchanged(file, post, input).withTakenSlug(holder);
        }
        List<Warning> warnings = new ArrayList<>();
        if (!isAsLastSent(file, post)) {
            if (batch.isSync() && !batch.force()) {
                return FileOutcome.conflict(file.sent().path(), post, conflict(file, post));
            }
            warnings.add(new Warning("This replaced revision " + post.stamp().revision()
                    + ", which did not come from this file. It is still in the history."));
        }
        if (batch.hasLost(post)) {
            transaction
                    .catalog()
                    .postWithSlug(post.slug().value())
                    .map(Post::origin)
                    .filter(origin ->
                            !SyncMark.of(origin).digest().equals(file.sent().fingerprint()))
                    .filter(origin -> !file.wantedSlug().equals(post.slug()))
                    .ifPresent(origin -> warnings.add(new Warning(
                            "This is much like " + origin.path() + ", which has gone, so it took over that post.")));
        }
        WrittenPost written = reviser().revise(post, input, batch.isSync() ? "synced" : "published");
        return outcome(file, FileOutcome.Kind.UPDATED, written.withWarnings(warnings))
                .withTakenSlug(holder);
    }

    /** The file says what the post says already, so all that can change is which file the post is known to come from. */
    private FileOutcome unchanged(ParsedFile file, Post post, PostInput input) {
        Origin origin = post.origin();
        if (origin != null && isCopy(file, post)) {
            List<Warning> note = batch.isSync()
                    ? List.of(new Warning("This is a copy of " + origin.location()
                            + ", which keeps the post. To make this file its source, add --force."))
                    : List.of();
            return outcome(file, FileOutcome.Kind.UNCHANGED, new WrittenPost(post, false, note));
        }
        boolean known = origin != null
                && file.isFileOf(post)
                && origin.edited() == file.origin().edited()
                && SyncMark.of(origin).digest().equals(file.sent().fingerprint());
        PostInput sameOrigin =
                known ? input.overriddenBy(PostInput.builder().origin(origin).build()) : input;
        return outcome(file, FileOutcome.Kind.UNCHANGED, reviser().revise(post, sameOrigin, "synced"));
    }

    private boolean isCopy(ParsedFile file, Post post) {
        return batch.keepOwners() && !batch.force() && !file.isFileOf(post) && !batch.hasLost(post);
    }

    /** What the file said last time and has stopped saying is undone: its series, and a date that is still to come. */
    private PostInput replacement(ParsedFile file, Post post, Slug slug) {
        PostInput.Builder own =
                PostInput.builder().slug(slug.value()).origin(file.origin()).images(file.imagesFor(post));
        Origin before = post.origin();
        if (before != null
                && before.namesSeries()
                && file.input().series().newValue().isEmpty()) {
            own.seriesId(null);
        }
        if (dropsComingDate(file, post)) {
            own.publishedAt(null);
        }
        if (post.publication().published() && !file.sent().hints().lines().equals(LineMap.SAME)) {
            keepOldSite(file, post, own);
        }
        return file.input().overriddenBy(own.build());
    }

    /** A translated file's old address and feed id follow from its slug and date. The true ones stay when those change. */
    private void keepOldSite(ParsedFile file, Post post, PostInput.Builder own) {
        own.extraFrontMatter(post.oldSite()
                .keepingFeedIdIn(file.input().extraFrontMatter().newValue().orElse(""), batch.force()));
        List<String> given = file.input().aliases().newValue().orElse(List.of());
        if (!batch.force()) {
            List<String> paths = Addresses.aliasPaths(given);
            own.aliases(Stream.concat(
                            given.stream(),
                            post.addresses().aliases().stream()
                                    .filter(old -> !paths.contains(old))
                                    .map(SitePath::encode))
                    .limit(Math.max(given.size(), MOST_KEPT_ALIASES))
                    .toList());
        }
    }

    private boolean dropsComingDate(ParsedFile file, Post post) {
        return post.origin() != null
                && SyncMark.of(post.origin()).dated()
                && !file.input().publishedAt().given()
                && post.date().isAfter(transaction.now());
    }

    /** Tells whether this file, perhaps under an earlier name, made the post as it is, or has had its edits pulled in. */
    private boolean isAsLastSent(ParsedFile file, Post post) {
        Origin origin = post.origin();
        return origin != null
                && (!origin.edited() || (file.sent().hasPulled() && SyncMark.isPulled(post)))
                && (file.isFileOf(post) || batch.hasLost(post));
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
            return start + " was deleted, so it was left alone. Remove the file, or bring the post back with --force.";
        }
        if (post.origin() == null || file.isFileOf(post) || batch.hasLost(post)) {
            return start + (post.origin() == null ? " did not come from this file" : " was edited elsewhere")
                    + ", so it was left alone. Bring it into the file with \"devlog pull\" on this folder, or overwrite it with --force.";
        }
        return start + " did not come from this file but from " + Names.location(post)
                + ", so it was left alone. If this is a copy, edit the original. If it is another post, give it its own \"slug:\". Or overwrite the post with --force.";
    }
}
