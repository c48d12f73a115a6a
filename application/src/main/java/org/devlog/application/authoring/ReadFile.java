package org.devlog.application.authoring;

import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.markdown.Outline;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileReader;
import org.devlog.application.reading.Find;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.jspecify.annotations.Nullable;

/** A sent file that has been read, and the rules that find its post. */
final class ReadFile {
    private final Batch batch;
    private final Batch.SentFile sent;
    private final PostFile file;
    private final Content content;
    private final PostInput input;

    ReadFile(Batch batch, Batch.SentFile sent, ZoneId zone) {
        Text.check("location", sent.location(), 2_000);
        Text.check("path", sent.path(), 2_000);
        Text.check("fingerprint", sent.fingerprint(), 100);
        this.batch = batch;
        this.sent = sent;
        file = PostFileReader.read(sent.text(), batch.isSync() ? sent.path() : sent.location(), zone);
        content = Content.of(file.content());
        input = fromFile()
                .set(PostInput.IMAGES, sent.images().toArray(PostImage[]::new))
                .overriddenBy(batch.overrides());
    }

    Outline outline() {
        return content.outline();
    }

    Outcome applyTo(Edit edit) {
        String target = sent.target();
        if (target != null) {
            return Outcome.of(sent.path(), Outcome.Kind.UPDATED, update(edit, Find.post(edit.edition(), target)));
        }
        Catalog catalog = edit.catalog();
        Slug wanted = input.get(PostInput.SLUG)
                .map(Slug::new)
                .orElseGet(() -> FileName.of(sent.location()).slug());
        Optional<Post> holder = catalog.postWithSlug(wanted.value());
        Post post = match(catalog, holder).orElse(null);
        boolean taken = holder.isPresent() && !holder.get().equals(post);
        Slug slug = taken ? spareSlug(catalog, post, wanted) : wanted;
        List<Warning> warnings = taken ? List.of(clash(holder.get(), slug)) : List.of();
        PostInput write = input.overriddenBy(
                new PostInput().set(PostInput.SLUG, slug.value()).set(PostInput.ORIGIN, origin()));
        return post == null
                ? Outcome.of(
                        sent.path(),
                        Outcome.Kind.CREATED,
                        PostRules.create(edit, write).warning(warnings))
                : replace(edit, post, write, warnings);
    }

    private Written update(Edit edit, Post post) {
        return PostRules.revise(
                edit, post, input.overriddenBy(new PostInput().set(PostInput.IMAGES, imagesOf(post))), "updated");
    }

    /** An image that the text still shows stays, though it was not sent: one file may be published without its folder. */
    private PostImage[] imagesOf(Post post) {
        Set<String> unsent = content.outline().references().stream()
                .map(reference -> PostImage.referenceOf(reference.address()))
                .collect(Collectors.toCollection(HashSet::new));
        sent.images().forEach(image -> unsent.remove(image.reference()));
        return Stream.concat(
                        post.images().stream().filter(image -> unsent.contains(image.reference())),
                        sent.images().stream())
                .toArray(PostImage[]::new);
    }

    private PostInput fromFile() {
        if (sent.target() != null) {
            return sent.contentOnly()
                    ? new PostInput().set(PostInput.CONTENT, content)
                    : FileInput.changing(file, content);
        }
        return FileInput.replacing(
                file.titled(batch.overrides().get(PostInput.TITLE).orElse(file.title())), content);
    }

    /** A sync follows the file, so a changed slug moves its post. A slug given as a flag names the post outright. */
    private Optional<Post> match(Catalog catalog, Optional<Post> holder) {
        Optional<Post> bySlug = holder.filter(post -> !batch.holdsAnother(post, sent));
        if (batch.overrides().get(PostInput.SLUG).isPresent()) {
            return bySlug;
        }
        Optional<Post> own = holder.filter(this::isOwn)
                .or(() -> catalog.named(
                                Names.ofFile(FileName.of(sent.location()).slug()))
                        .filter(this::isOwn)
                        .findFirst());
        return own.or(() -> bySlug)
                .or(() -> renamed(catalog))
                .or(() -> batch.isSync()
                        ? catalog.deletedPosts().filter(this::isOwn).findFirst()
                        : Optional.empty());
    }

    /** The post of a file that has gone and was the very same as this one. */
    private Optional<Post> renamed(Catalog catalog) {
        if (batch.gone().isEmpty() || sent.fingerprint().isEmpty()) {
            return Optional.empty();
        }
        return catalog.posts()
                .filter(post -> post.origin() != null
                        && post.origin().fingerprint().equals(sent.fingerprint())
                        && batch.gone().contains(post.origin().location()))
                .findFirst();
    }

    private boolean isOwn(Post post) {
        return Names.location(post).equals(sent.location());
    }

    private static Slug spareSlug(Catalog catalog, @Nullable Post post, Slug wanted) {
        return post == null || post.stamp().deleted() ? AddressRules.free(catalog, wanted) : post.slug();
    }

    private Outcome replace(Edit edit, Post post, PostInput write, List<Warning> warnings) {
        write.set(PostInput.IMAGES, imagesOf(post));
        Origin origin = post.origin();
        if (origin != null
                && origin.namesSeries()
                && write.get(PostInput.SERIES).isEmpty()) {
            write.set(PostInput.SERIES_ID, null);
        }
        if (!isAsSent(post) && PostRules.wouldRevise(edit, post, write)) {
            if (batch.isSync() && !batch.force()) {
                return new Outcome(sent.path(), Outcome.Kind.CONFLICT, post, conflict(post), List.of(), List.of());
            }
            Warning replaced = new Warning("This replaced revision "
                    + post.stamp().revision() + ", which did not come from this file. It is still in the history.");
            return Outcome.of(
                    sent.path(),
                    Outcome.Kind.UPDATED,
                    PostRules.revise(edit, post, write, action())
                            .warning(warnings)
                            .warning(List.of(replaced)));
        }
        return Outcome.of(
                sent.path(),
                Outcome.Kind.UPDATED,
                PostRules.revise(edit, post, write, action()).warning(warnings));
    }

    /** Whether the post is still what this file, perhaps under an earlier name, last made it. */
    private boolean isAsSent(Post post) {
        Origin origin = post.origin();
        return origin != null
                && !origin.edited()
                && (isOwn(post) || batch.gone().contains(origin.location()));
    }

    private String action() {
        return batch.isSync() ? "synced" : "published";
    }

    private Origin origin() {
        return new Origin(
                sent.location(),
                sent.path(),
                sent.fingerprint(),
                file.firstLine(),
                file.series() != null,
                !batch.overrides().isEmpty());
    }

    private static Warning clash(Post holder, Slug slug) {
        Origin origin = holder.origin();
        return new Warning(
                "The slug " + holder.slug() + " belongs to " + (origin == null ? "post " + holder.id() : origin.path())
                        + ", so this post is at " + slug + ". Add \"slug:\" to choose.");
    }

    private Warning conflict(Post post) {
        String what = post.stamp().deleted() ? "was deleted" : "was edited elsewhere";
        return new Warning("The post " + post.slug() + " " + (isOwn(post) ? what : "did not come from this file")
                + ", so it was left alone. See \"devlog history " + post.id() + "\", or overwrite it with --force.");
    }
}
