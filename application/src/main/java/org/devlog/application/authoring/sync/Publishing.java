package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.posts.DisplayCheck;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.postfile.SeriesOrder;
import org.jspecify.annotations.Nullable;

/**
 * Makes posts match files, in four steps: parse, match, apply and commit. A batch is one transaction, and a file that
 * fails leaves the others to go through.
 */
public final class Publishing {
    private final Transactions transactions;
    private final LinkCheck links;
    private final Supplier<Site> site;

    public Publishing(Transactions transactions, LinkCheck links, Supplier<Site> site) {
        this.transactions = transactions;
        this.links = links;
        this.site = site;
    }

    /** A file that was parsed, or the reason why it could not be. */
    private record Parsed(
            SentFile sent,
            @Nullable ParsedFile file,
            @Nullable Failure failure) {}

    /** Returns one outcome for each file, in order. */
    public List<FileOutcome> publish(String author, FileBatch batch) {
        List<SentFile> files = batch.isSync() ? batch.files() : inTheirDraftFolders(author, batch.files());
        List<Parsed> parsed =
                files.parallelStream().map(sent -> parse(batch, sent)).toList();
        List<ParsedFile> readable =
                parsed.stream().map(Parsed::file).filter(Objects::nonNull).toList();
        Iterator<FileOutcome> applied = transactions
                .writeUnless(batch.dryRun(), author, transaction -> apply(batch, transaction, readable))
                .iterator();
        LinkCheck.Run check = links.start();
        List<FileOutcome> outcomes = new ArrayList<>();
        for (Parsed result : parsed) {
            if (result.file() == null) {
                outcomes.add(FileOutcome.failed(result.sent(), requireNonNull(result.failure())));
            } else {
                outcomes.add(checked(batch, check, result.file(), applied.next()));
            }
        }
        return outcomes;
    }

    /**
     * A file that is sent alone has no folder in its path. If a sync has found it in a folder for drafts, it gets that
     * path again, so that it stays a draft.
     */
    private List<SentFile> inTheirDraftFolders(String author, List<SentFile> files) {
        List<Origin> inDraftFolders = transactions
                .begin(author)
                .catalog()
                .posts()
                .filter(post -> !post.publication().published())
                .map(Post::origin)
                .filter(origin -> origin != null && DraftHints.isDraftPath(origin.path()))
                .toList();
        return files.stream()
                .map(sent -> inDraftFolders.stream()
                        .filter(origin -> origin.location().equals(sent.location()))
                        .findFirst()
                        .map(origin -> sent.withPath(origin.path()))
                        .orElse(sent))
                .toList();
    }

    private static List<FileOutcome> apply(FileBatch batch, Transaction transaction, List<ParsedFile> parsed) {
        Catalog catalog = transaction.catalog();
        List<ParsedFile> files =
                parsed.stream().map(file -> file.keepingSlugIn(catalog)).toList();
        PostMatcher matcher = new PostMatcher(batch, transaction, files);
        FileApplier applier = new FileApplier(batch, transaction, new PurgedFiles(catalog));
        List<ParsedFile> inOrder = SeriesOrder.arrange(files, file -> file.partOfSeries(matcher.postOf(file)));
        ApplyOrder applied = new ApplyOrder(matcher, applier, catalog, inOrder).applyAll();
        return files.stream().map(applied::outcomeOf).toList();
    }

    private Parsed parse(FileBatch batch, SentFile sent) {
        try {
            return new Parsed(sent, ParsedFile.parse(batch, sent, site.get().zone()), null);
        } catch (Failure e) {
            return new Parsed(sent, null, e);
        }
    }

    /** A dry run of a sync checks no links, because the posts that they lead to may not exist yet. */
    private FileOutcome checked(FileBatch batch, LinkCheck.Run check, ParsedFile file, FileOutcome outcome) {
        if (outcome.error() != null) {
            return outcome;
        }
        Post post = requireNonNull(outcome.post());
        FileOutcome warned = outcome.withWarnings(
                DisplayCheck.warnings(post, file.content().outline(), file::lineInFile, site.get()));
        return batch.dryRun() && batch.isSync()
                ? warned
                : warned.withBrokenLinks(check.warnings(post, file.content().outline()));
    }
}
