package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.posts.DisplayCheck;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.post.Post;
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
            @Nullable Failure failure) {
        FileOutcome outcome(Function<ParsedFile, FileOutcome> applied) {
            return file == null ? FileOutcome.failed(sent, requireNonNull(failure)) : applied.apply(file);
        }
    }

    /** Returns one outcome for each file, in order. */
    public List<FileOutcome> publish(String author, FileBatch batch) {
        List<Parsed> parsed =
                batch.files().parallelStream().map(sent -> parse(batch, sent)).toList();
        List<ParsedFile> read =
                parsed.stream().flatMap(one -> Stream.ofNullable(one.file())).toList();
        Iterator<FileOutcome> outcomes = transactions
                .writeUnless(batch.dryRun(), author, transaction -> {
                    List<ParsedFile> files = read.stream()
                            .map(file -> file.keepingSlugIn(transaction.catalog()))
                            .toList();
                    FileApplier applier = new FileApplier(batch, transaction, new PurgedFiles(transaction.catalog()));
                    ApplyOrder applied = new ApplyOrder(
                                    new PostMatcher(batch, transaction, files), applier, transaction.catalog(), files)
                            .applyAll();
                    return files.stream().map(applied::outcomeOf).toList();
                })
                .iterator();
        LinkCheck.Run check = links.start();
        return parsed.stream()
                .map(one -> one.outcome(file -> checked(batch, check, file, outcomes.next())))
                .toList();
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
        FileOutcome noted = outcome.withWarnings(
                DisplayCheck.warnings(post, file.content().outline(), file::lineInFile, site.get()));
        return batch.dryRun() && batch.isSync()
                ? noted
                : noted.withBrokenLinks(check.warnings(post, file.content().outline()));
    }
}
