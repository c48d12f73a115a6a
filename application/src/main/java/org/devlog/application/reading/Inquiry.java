package org.devlog.application.reading;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.jspecify.annotations.Nullable;

/**
 * One rendering's way to an edition. It notes each question with its answer, so that after a write the page can be kept if the same
 * questions still get the same answers. One thread uses it.
 */
public final class Inquiry {
    /** Asking more than this again would hold up an event loop. */
    private static final int MOST_QUESTIONS = 500;

    private final List<Basis.Fact> facts = new ArrayList<>();
    private @Nullable Edition edition;
    private boolean whole;

    /** Every page depends on the site's own files. */
    public Inquiry(Edition edition) {
        this.edition = edition;
        ask(Edition::siteVersion);
    }

    /** The question must be quick, read nothing but the edition, and give a value that can be compared. It is kept, with all that it holds. */
    public <T> T ask(Function<Edition, T> question) {
        T answer = question.apply(open());
        whole |= facts.size() == MOST_QUESTIONS;
        if (!whole) {
            facts.add(new Basis.Fact(question, answer));
        }
        return answer;
    }

    /** Gives up on noting questions. Any write then outdates the page. */
    public Edition wholeEdition() {
        whole = true;
        return open();
    }

    /** A published post that never expires keeps its status, so most need no question. */
    public Publication.Status statusOf(Post post) {
        Publication.Status status = post.statusAt(open().moment());
        return status == Publication.Status.PUBLISHED && post.expiresAt().isEmpty()
                ? status
                : ask(later -> post.statusAt(later.moment()));
    }

    /** Lets go of the edition, so that a question which holds this inquiry does not keep a catalog in memory. */
    public Basis end() {
        edition = null;
        return whole ? Basis.EVERYTHING : new Basis(List.copyOf(facts));
    }

    private Edition open() {
        return requireNonNull(edition, "A question may use only the edition that it is given");
    }
}
