package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.reading.Lookup;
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
            @Nullable Failure failure) {}

    /** Returns one outcome for each file, in order. */
    public List<FileOutcome> publish(String author, FileBatch batch) {
        List<Parsed> files =
                batch.files().parallelStream().map(sent -> parse(batch, sent)).toList();
        List<FileOutcome> outcomes = transactions.writeUnless(
                batch.dryRun(),
                author,
                transaction -> files.stream()
                        .map(parsed -> matchAndApply(batch, transaction, parsed))
                        .toList());
        // In a dry run of a sync, the posts that the links lead to may not exist yet.
        return batch.dryRun() && batch.isSync() ? outcomes : withBrokenLinks(files, outcomes);
    }

    private Parsed parse(FileBatch batch, SentFile sent) {
        try {
            return new Parsed(sent, ParsedFile.parse(batch, sent, zone), null);
        } catch (Failure e) {
            return new Parsed(sent, null, e);
        }
    }

    private static FileOutcome matchAndApply(FileBatch batch, Transaction transaction, Parsed parsed) {
        ParsedFile file = parsed.file();
        if (file == null) {
            return FileOutcome.failed(parsed.sent().path(), requireNonNull(parsed.failure()));
        }
        FileApplier applier = new FileApplier(batch, transaction);
        String target = file.sent().target();
        try {
            if (target != null) {
                return applier.update(file, Lookup.post(transaction.edition(), target));
            }
            Optional<Post> match = new PostMatcher(batch, transaction.catalog()).match(file);
            return match.map(post -> applier.replace(file, post)).orElseGet(() -> applier.create(file));
        } catch (Failure e) {
            return FileOutcome.failed(file.sent().path(), e);
        }
    }

    private List<FileOutcome> withBrokenLinks(List<Parsed> files, List<FileOutcome> outcomes) {
        LinkCheck.Run check = links.start();
        List<FileOutcome> checked = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            FileOutcome outcome = outcomes.get(i);
            ParsedFile file = files.get(i).file();
            checked.add(
                    file == null || outcome.error() != null
                            ? outcome
                            : outcome.withBrokenLinks(check.warnings(
                                    requireNonNull(outcome.post()),
                                    file.content().outline())));
        }
        return checked;
    }
}
