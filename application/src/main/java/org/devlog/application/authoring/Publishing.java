package org.devlog.application.authoring;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.devlog.application.markdown.Outline;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Makes posts match files. A batch is one transaction, and a file that fails leaves the others to go through. */
public final class Publishing {
    private final Transactions transactions;
    private final LinkCheck links;
    private final ZoneId zone;

    public Publishing(Transactions transactions, LinkCheck links, ZoneId zone) {
        this.transactions = transactions;
        this.links = links;
        this.zone = zone;
    }

    /** One outcome for each file, in order. */
    public List<Outcome> publish(String author, Batch batch) {
        List<Step> steps =
                batch.files().parallelStream().map(sent -> read(batch, sent)).toList();
        Function<Edit, List<Outcome>> work =
                edit -> steps.stream().map(step -> step.work().apply(edit)).toList();
        List<Outcome> outcomes = new ArrayList<>(
                batch.dryRun() ? work.apply(transactions.begin(author)) : transactions.write(author, work));
        LinkCheck.Run check = links.start();
        for (int i = 0; i < steps.size() && !(batch.dryRun() && batch.isSync()); i++) {
            Outcome outcome = outcomes.get(i);
            if (outcome.error() == null) {
                outcomes.set(
                        i,
                        outcome.withBrokenLinks(check.warnings(
                                requireNonNull(outcome.post()),
                                requireNonNull(steps.get(i).outline()))));
            }
        }
        return outcomes;
    }

    /** What one file does to the blog. It has no outline if it could not be read. */
    private record Step(
            Function<Edit, Outcome> work, @Nullable Outline outline) {}

    private Step read(Batch batch, Batch.SentFile sent) {
        try {
            ReadFile file = new ReadFile(batch, sent, zone);
            return new Step(edit -> apply(edit, file, sent), file.outline());
        } catch (Failure e) {
            return new Step(edit -> Outcome.failed(sent.path(), e), null);
        }
    }

    /** The posts, deleted ones too, whose files are or were in a folder. */
    public List<Post> from(String author, String folder) {
        Catalog catalog = transactions.begin(author).catalog();
        return Stream.concat(catalog.deletedPosts(), catalog.posts())
                .filter(post -> post.origin() != null && Names.location(post).startsWith(folder))
                .toList();
    }

    /** Unpublishes the posts of files that are gone. Nothing is deleted, and a file that comes back publishes again. */
    public List<Outcome> prune(String author, Set<String> gone, boolean force, boolean dryRun) {
        Function<Edit, List<Outcome>> work = edit -> edit.edition().posts().stream()
                .filter(post ->
                        post.publication().published() && post.origin() != null && gone.contains(Names.location(post)))
                .map(post -> prune(edit, post, force))
                .toList();
        return dryRun ? work.apply(transactions.begin(author)) : transactions.write(author, work);
    }

    private static Outcome prune(Edit edit, Post post, boolean force) {
        Origin origin = requireNonNull(post.origin());
        if (origin.edited() && !force) {
            Warning why = new Warning("The file is gone, but " + post.slug()
                    + " was edited elsewhere, so it stays published. Unpublish it with --force.");
            return new Outcome(origin.path(), Outcome.Kind.CONFLICT, post, why, List.of(), List.of());
        }
        Origin forgotten =
                new Origin(origin.location(), origin.path(), "", origin.firstLine(), origin.namesSeries(), false);
        PostInput input = new PostInput().set(PostInput.PUBLISHED, false).set(PostInput.ORIGIN, forgotten);
        return Outcome.of(origin.path(), Outcome.Kind.UPDATED, PostRules.revise(edit, post, input, "pruned"));
    }

    private static Outcome apply(Edit edit, ReadFile file, Batch.SentFile sent) {
        try {
            return file.applyTo(edit);
        } catch (Failure e) {
            return Outcome.failed(sent.path(), e);
        }
    }
}
