package org.devlog.cli.plan;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.domain.Failure;
import org.devlog.format.drafts.PublishMarks;
import org.devlog.format.text.Phrases;

/**
 * Guards a vault whose author chooses notes with {@code publish: true}. When no note has that mark any more, the whole
 * vault counts as posts, and a sync would publish notes that the author never chose.
 */
final class VaultMarks {
    private static final int MOST_NAMED = 5;

    /** Each look at a note's time may run Git. */
    private static final int MOST_CHECKED = 50;

    private VaultMarks() {}

    /** Refuses if the blog may have only chosen notes, and the vault has older notes that earlier syncs left out. */
    static void refuseIfLost(
            Checkout checkout, Collection<KnownFileJson> known, List<LocalPost> unchanged, List<LocalPost> added) {
        if (!unchanged.stream().allMatch(VaultMarks::hasMark)) {
            // The blog has a note without a mark, so this vault is published whole.
            return;
        }
        Instant lastSync = known.stream()
                .map(file -> requireNonNullElse(file.updatedAt(), Instant.EPOCH))
                .max(Comparator.naturalOrder())
                .orElse(Instant.EPOCH);
        List<String> unmarked = added.stream()
                .filter(post -> !hasMark(post))
                .map(LocalPost::path)
                .toList();
        boolean usedMarks = known.stream().anyMatch(KnownFileJson::marked);
        if (unmarked.stream()
                .limit(MOST_CHECKED)
                .anyMatch(path -> usedMarks || checkout.changedAt(path).isBefore(lastSync))) {
            throw new Failure.Conflict("No note says \"publish: true\", so the whole vault would be published, with "
                    + Phrases.count(unmarked.size(), "note") + " that the blog does not have: "
                    + Phrases.firstFew(unmarked, MOST_NAMED)
                    + ". None of them was published. To publish them, add --force.");
        }
    }

    private static boolean hasMark(LocalPost post) {
        return PublishMarks.isDecidedIn(post.frontMatter());
    }
}
