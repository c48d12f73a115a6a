package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Makes posts match files, in four steps: parse, match, apply and commit. A batch is one transaction, and a file that
 * fails leaves the others to go through.
 */
public final class Publishing {
    private final Transactions transactions;
    private final LinkCheck links;
    private final ZoneId zone;

    public Publishing(Transactions transactions, LinkCheck links, ZoneId zone) {
        this.transactions = transactions;
        this.links = links;
        this.zone = zone;
    }

    /** A file that was parsed, or the reason why it could not be. */
    private record Parsed(
            SentFile sent,
            @Nullable ParsedFile file,
            @Nullable Failure failure) {
        FileOutcome outcome(Function<ParsedFile, FileOutcome> applied) {
            return file == null ? FileOutcome.failed(sent.path(), requireNonNull(failure)) : applied.apply(file);
        }
    }

    /** Returns one outcome for each file, in order. */
    public List<FileOutcome> publish(String author, FileBatch batch) {
        List<Parsed> parsed =
                batch.files().parallelStream().map(sent -> parse(batch, sent)).toList();
        List<ParsedFile> files =
                parsed.stream().flatMap(one -> Stream.ofNullable(one.file())).toList();
        ApplyOrder applied = transactions.writeUnless(batch.dryRun(), author, transaction -> {
            PostMatcher matcher = new PostMatcher(batch, transaction, files);
            return new ApplyOrder(
                            matcher,
                            new FileApplier(batch, transaction, new PurgedFiles(transaction.catalog())),
                            transaction.catalog(),
                            files)
                    .applyAll();
        });
        LinkCheck.Run check = links.start();
        return parsed.stream()
                .map(one -> one.outcome(file -> withBrokenLinks(batch, check, file, applied.outcomeOf(file))))
                .toList();
    }

    private Parsed parse(FileBatch batch, SentFile sent) {
        try {
            return new Parsed(sent, ParsedFile.parse(batch, sent, zone), null);
        } catch (Failure e) {
            return new Parsed(sent, null, e);
        }
    }

    /** A dry run of a sync checks no links, because the posts that they lead to may not exist yet. */
    private static FileOutcome withBrokenLinks(
            FileBatch batch, LinkCheck.Run check, ParsedFile file, FileOutcome outcome) {
        return outcome.error() != null || (batch.dryRun() && batch.isSync())
                ? outcome
                : outcome.withBrokenLinks(check.warnings(
                        requireNonNull(outcome.post()), file.content().outline()));
    }
}
