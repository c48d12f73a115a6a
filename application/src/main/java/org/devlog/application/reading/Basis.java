package org.devlog.application.reading;

import java.util.List;
import java.util.function.Function;
import org.devlog.domain.catalog.Edition;

/** What a page was made from: the questions of an {@link Inquiry}, with their answers. */
public record Basis(List<Fact> facts) {
    /** This holds in no other edition. */
    public static final Basis EVERYTHING = new Basis(List.of(new Fact(any -> false, true)));

    /** A question, and the answer that it got. */
    public record Fact(Function<Edition, ?> question, Object answer) {}

    /** Tells whether the page would come out the same from this edition. It never waits for storage. */
    public boolean holdsIn(Edition edition) {
        for (Fact fact : facts) {
            if (!fact.answer().equals(fact.question().apply(edition))) {
                return false;
            }
        }
        return true;
    }
}
