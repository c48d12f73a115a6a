package org.devlog.application.authoring.history;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.authoring.posts.FileInput;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.authoring.posts.PrivateContent;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.reading.Lookup;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Ids;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.devlog.format.Warning;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileWriter;
import org.devlog.format.text.LineDiff;
import org.jspecify.annotations.Nullable;

/** A post's revisions: listing them, comparing them and bringing one back. Deleted posts have them too. */
public final class History {

    private final Transactions transactions;
    private final LiveCatalog live;
    private final BlogWriter store;
    private final ContentReader contents;

    public History(Transactions transactions, LiveCatalog live, BlogWriter store, ContentReader contents) {
        this.transactions = transactions;
        this.live = live;
        this.store = store;
        this.contents = contents;
    }

    /** Lists a post's revisions, oldest first. */
    public List<Revision> of(String idOrSlug) {
        live.requireStorage();
        return store.revisions(find(live.snapshot().catalog(), idOrSlug).id());
    }

    public Revision revision(String idOrSlug, int number) {
        return pick(of(idOrSlug), number);
    }

    /** Returns what a revision changed, as a unified diff of the post's file. */
    public String diff(String idOrSlug, int number) {
        List<Revision> revisions = of(idOrSlug);
        List<String> after = lines(pick(revisions, number));
        List<String> before = number == revisions.get(0).number() ? List.of() : lines(pick(revisions, number - 1));
        return LineDiff.unified("revision " + (number - 1), before, "revision " + number, after);
    }

    /**
     * Makes a new revision that says what an earlier one did.
     *
     * @param number null for the one before the latest
     */
    public WrittenPost revert(String author, String idOrSlug, @Nullable Integer number) {
        live.refresh();
        List<Revision> revisions = of(idOrSlug);
        Revision wanted = number == null ? beforeLastChange(revisions) : pick(revisions, number);
        PostText content = PostText.ofStored(contents.markdown(wanted.post()));
        return transactions.write(author, transaction -> restore(transaction, wanted, content));
    }

    private static WrittenPost restore(Transaction transaction, Revision wanted, PostText content) {
        Post earlier = wanted.post();
        Catalog catalog = transaction.catalog();
        boolean taken = catalog.slugs().otherHolder(earlier, earlier.slug()).isPresent();
        Post current = catalog.postEvenIfDeleted(earlier.id()).orElseThrow();
        Slug fallbackSlug = current.stamp().deleted() ? catalog.slugs().freeForPost(earlier.slug()) : current.slug();
        Long seriesId = Optional.ofNullable(wanted.seriesId())
                .flatMap(catalog::series)
                .map(Series::id)
                .orElse(null);
        PostInput input = FileInput.replacing(fileOf(wanted, content.markdown()), content)
                .overriddenBy(PostInput.builder()
                        .slug((taken ? fallbackSlug : earlier.slug()).value())
                        .publishedAt(earlier.publication().publishedAt())
                        .images(earlier.images())
                        .privateContent(PrivateContent.in(earlier.extraFrontMatter()))
                        .seriesId(seriesId)
                        .seriesPosition(seriesId == null ? null : wanted.seriesPosition())
                        .build());
        WrittenPost written = new PostReviser(transaction).revise(current, input, "reverted to " + wanted.number());
        if (!taken) {
            return written;
        }
        String warning = "Another post now has the slug " + earlier.slug() + ", so this one has " + fallbackSlug + ".";
        return written.withWarnings(List.of(new Warning(warning)));
    }

    /** Looks by id, then by current slug, then among the deleted posts, and last by former slug. */
    private static Post find(Catalog catalog, String idOrSlug) {
        return Ids.parse(idOrSlug)
                .flatMap(catalog::postEvenIfDeleted)
                .filter(post -> !post.isErased())
                .or(() -> catalog.postWithSlug(idOrSlug))
                .or(() -> catalog.deletedPosts()
                        .filter(post -> post.slug().value().equals(idOrSlug))
                        .max(Comparator.comparing(post -> post.stamp().updatedAt())))
                .or(() -> catalog.named(Names.ofSlug(idOrSlug)).findFirst())
                .orElseThrow(() -> Lookup.missingAmong(catalog.posts(), idOrSlug));
    }

    /**
     * An upgrade may derive another {@code Body} from the same Markdown. That is no change by the author, so this hides
     * it.
     */
    private static Post withBodyOf(Post latest, Post earlier) {
        return !latest.isErased()
                        && earlier.body().digest().equals(latest.body().digest())
                ? earlier.rewrite(latest.body(), earlier.extraFrontMatter())
                : earlier;
    }

    /** Skips revisions that only record where the post's file is, because going back to one would change nothing. */
    private static Revision beforeLastChange(List<Revision> revisions) {
        Revision last = revisions.get(revisions.size() - 1);
        for (int i = revisions.size() - 2; i >= 0; i--) {
            if (differs(revisions.get(i), last)) {
                return revisions.get(i);
            }
        }
        throw new Failure.Invalid("revision", "is the post's only one, so there is nothing to go back to");
    }

    private static boolean differs(Revision earlier, Revision last) {
        return earlier.post().stamp().deleted() != last.post().stamp().deleted()
                || !withBodyOf(last.post(), earlier.post()).saysTheSameAs(last.post())
                || !Objects.equals(earlier.seriesId(), last.seriesId())
                || !Objects.equals(earlier.seriesPosition(), last.seriesPosition());
    }

    private static Revision pick(List<Revision> revisions, int number) {
        return revisions.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> new Failure.NotFound("There is no revision " + number + ". The post has "
                        + revisions.get(0).number() + " to "
                        + revisions.get(revisions.size() - 1).number() + "."));
    }

    private List<String> lines(Revision revision) {
        return revision.post().stamp().deleted()
                ? List.of()
                : PostFileWriter.write(fileOf(revision, contents.markdown(revision.post())), List.of())
                        .lines()
                        .toList();
    }

    private static PostFile fileOf(Revision revision, String markdown) {
        return PostFile.of(
                revision.post(), revision.post().addresses().aliases(), null, revision.seriesPosition(), markdown);
    }
}
