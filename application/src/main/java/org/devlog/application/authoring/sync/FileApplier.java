package org.devlog.application.authoring.sync;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.application.Warning;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Slugs;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;

/** The third step of a publish: it makes a post say what its file says, unless that would overwrite other work. */
record FileApplier(FileBatch batch, Transaction transaction) {
    /** Applies a file to the post that was named on the command line. */
    FileOutcome update(ParsedFile file, Post post) {
        PostInput input = file.input()
                .overriddenBy(PostInput.builder().images(file.imagesFor(post)).build());
        return outcome(file, FileOutcome.Kind.UPDATED, reviser().revise(post, input, "updated"));
    }

    FileOutcome create(ParsedFile file) {
        Slug wanted = file.wantedSlug();
        Optional<Post> holder = transaction.catalog().postWithSlug(wanted.value());
        Slug slug = holder.isPresent() ? transaction.catalog().slugs().freeForPost(wanted) : wanted;
        PostInput input = file.input()
                .overriddenBy(PostInput.builder()
                        .slug(slug.value())
                        .origin(file.origin())
                        .build());
        return outcome(file, FileOutcome.Kind.CREATED, reviser().create(input).withWarnings(clash(holder, slug)));
    }

    FileOutcome replace(ParsedFile file, Post post) {
        Slugs slugs = transaction.catalog().slugs();
        Slug wanted = file.wantedSlug();
        Optional<Post> holder = slugs.otherHolder(post, wanted);
        Slug slug = holder.isEmpty() ? wanted : post.stamp().deleted() ? slugs.freeForPost(wanted) : post.slug();
        PostInput input = replacement(file, post, slug);
        List<Warning> warnings = new ArrayList<>(clash(holder, slug));
        if (!isAsLastSent(file, post) && reviser().wouldRevise(post, input)) {
            if (batch.isSync() && !batch.force()) {
                return FileOutcome.conflict(file.sent().path(), post, conflict(file, post));
            }
            warnings.add(new Warning("This replaced revision " + post.stamp().revision()
                    + ", which did not come from this file. It is still in the history."));
        }
        WrittenPost written = reviser().revise(post, input, batch.isSync() ? "synced" : "published");
        return outcome(file, FileOutcome.Kind.UPDATED, written.withWarnings(warnings));
    }

    private static PostInput replacement(ParsedFile file, Post post, Slug slug) {
        PostInput.Builder own =
                PostInput.builder().slug(slug.value()).origin(file.origin()).images(file.imagesFor(post));
        Origin before = post.origin();
        if (before != null
                && before.namesSeries()
                && file.input().series().newValue().isEmpty()) {
            own.seriesId(null);
        }
        return file.input().overriddenBy(own.build());
    }

    /** Tells whether the post is still what this file, perhaps under an earlier name, last made it. */
    private boolean isAsLastSent(ParsedFile file, Post post) {
        Origin origin = post.origin();
        return origin != null
                && !origin.edited()
                && (file.isFileOf(post) || batch.gone().contains(origin.location()));
    }

    private PostReviser reviser() {
        return new PostReviser(transaction);
    }

    private static FileOutcome outcome(ParsedFile file, FileOutcome.Kind kind, WrittenPost written) {
        return FileOutcome.of(file.sent().path(), kind, written.withWarnings(file.warnings()));
    }

    private static List<Warning> clash(Optional<Post> holder, Slug slug) {
        return holder.stream()
                .map(other -> new Warning("The slug " + other.slug() + " belongs to "
                        + (other.origin() == null
                                ? "post " + other.id()
                                : other.origin().path())
                        + ", so this post is at " + slug + ". Add \"slug:\" to choose."))
                .toList();
    }

    private static String conflict(ParsedFile file, Post post) {
        String what = post.stamp().deleted() ? "was deleted" : "was edited elsewhere";
        return "The post " + post.slug() + " " + (file.isFileOf(post) ? what : "did not come from this file")
                + ", so it was left alone. See \"devlog history " + post.id() + "\", or overwrite it with --force.";
    }
}
