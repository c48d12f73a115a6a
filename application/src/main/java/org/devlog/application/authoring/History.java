package org.devlog.application.authoring;

import static java.util.Objects.requireNonNullElse;

import com.github.difflib.DiffUtils;
import com.github.difflib.UnifiedDiffUtils;
import com.github.difflib.patch.ChangeDelta;
import com.github.difflib.patch.Chunk;
import com.github.difflib.patch.Patch;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileWriter;
import org.devlog.application.reading.Find;
import org.devlog.application.storage.Contents;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Failure;
import org.devlog.domain.address.Slug;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.link.Names;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** A post's revisions: listing them, comparing them and bringing one back. Deleted posts have them too. */
public final class History {
    /** Finding the shortest diff takes time and memory in the square of the lines that differ. */
    private static final int MOST_LINES_TO_ALIGN = 4_000;

    private final Transactions transactions;
    private final LiveCatalog live;
    private final BlogWriter store;
    private final Contents contents;

    public History(Transactions transactions, LiveCatalog live, BlogWriter store, Contents contents) {
        this.transactions = transactions;
        this.live = live;
        this.store = store;
        this.contents = contents;
    }

    /** Oldest first. */
    public List<Revision> of(String idOrSlug) {
        live.requireStorage();
        return store.revisions(find(live.snapshot().catalog(), idOrSlug).id());
    }

    public Revision revision(String idOrSlug, int number) {
        return pick(of(idOrSlug), number);
    }

    /** What a revision changed, as a unified diff of the post's file. */
    public String diff(String idOrSlug, int number) {
        List<Revision> revisions = of(idOrSlug);
        List<String> after = lines(pick(revisions, number));
        List<String> before = number == 1 ? List.of() : lines(pick(revisions, number - 1));
        return String.join(
                "\n",
                UnifiedDiffUtils.generateUnifiedDiff(
                        "revision " + (number - 1), "revision " + number, before, patch(before, after), 3));
    }

    /**
     * Makes a new revision that says what an earlier one did.
     *
     * @param number null for the one before the latest
     */
    public Written revert(String author, String idOrSlug, @Nullable Integer number) {
        live.refresh();
        List<Revision> revisions = of(idOrSlug);
        if (number == null && revisions.size() < 2) {
            throw new Failure.Invalid("revision", "is the post's only one, so there is nothing to go back to");
        }
        Revision wanted = pick(revisions, requireNonNullElse(number, revisions.size() - 1));
        Content content = Content.ofStored(contents.markdown(wanted.post()));
        return transactions.write(author, edit -> restore(edit, wanted, content));
    }

    private static Written restore(Edit edit, Revision wanted, Content content) {
        Post then = wanted.post();
        Catalog catalog = edit.catalog();
        boolean taken = catalog.postWithSlug(then.slug().value())
                .filter(holder -> holder.id() != then.id())
                .isPresent();
        Post now = catalog.postEvenIfDeleted(then.id()).orElseThrow();
        Slug spare = now.stamp().deleted() ? AddressRules.free(catalog, then.slug()) : now.slug();
        Long seriesId = Optional.ofNullable(wanted.seriesId())
                .flatMap(catalog::series)
                .map(Series::id)
                .orElse(null);
        PostInput input = FileInput.replacing(fileOf(wanted, content.markdown()), content)
                .set(PostInput.SLUG, (taken ? spare : then.slug()).value())
                .set(PostInput.PUBLISHED_AT, then.publication().publishedAt())
                .set(PostInput.IMAGES, then.images().toArray(PostImage[]::new))
                .set(PostInput.SERIES_ID, seriesId)
                .set(PostInput.SERIES_POSITION, seriesId == null ? null : wanted.seriesPosition());
        Written written = PostRules.revise(edit, now, input, "reverted to " + wanted.number());
        return taken
                ? written.warning(List.of(new Warning(
                        "Another post now has the slug " + then.slug() + ", so this one has " + spare + ".")))
                : written;
    }

    private static Post find(Catalog catalog, String idOrSlug) {
        return Find.id(idOrSlug)
                .flatMap(catalog::postEvenIfDeleted)
                .or(() -> catalog.postWithSlug(idOrSlug))
                .or(() -> catalog.named(Names.ofSlug(idOrSlug)).findFirst())
                .or(() -> catalog.deletedPosts()
                        .filter(post -> post.slug().value().equals(idOrSlug))
                        .max(Comparator.comparing(post -> post.stamp().updatedAt())))
                .orElseThrow(() -> Find.missing("post", idOrSlug));
    }

    private static Revision pick(List<Revision> revisions, int number) {
        return revisions.stream()
                .filter(revision -> revision.number() == number)
                .findFirst()
                .orElseThrow(() -> new Failure.NotFound(
                        "There is no revision " + number + ". The post has " + revisions.size() + "."));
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

    private static Patch<String> patch(List<String> before, List<String> after) {
        int shorter = Math.min(before.size(), after.size());
        int head = 0;
        while (head < shorter && before.get(head).equals(after.get(head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < shorter
                && before.get(before.size() - 1 - tail).equals(after.get(after.size() - 1 - tail))) {
            tail++;
        }
        if (before.size() + after.size() - 2 * (head + tail) <= MOST_LINES_TO_ALIGN) {
            return DiffUtils.diff(before, after);
        }
        Patch<String> patch = new Patch<>();
        patch.addDelta(new ChangeDelta<>(
                new Chunk<>(head, before.subList(head, before.size() - tail)),
                new Chunk<>(head, after.subList(head, after.size() - tail))));
        return patch;
    }
}
