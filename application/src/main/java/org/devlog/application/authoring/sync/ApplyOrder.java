package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Post;

/**
 * Applies a batch's files in an order that lets each file get its slug, even if another file of the batch has to give
 * that slug up first.
 */
final class ApplyOrder {
    private final PostMatcher matcher;
    private final FileApplier applier;
    private final Catalog catalog;
    private final List<ParsedFile> waiting;
    private final IdentityHashMap<ParsedFile, FileOutcome> outcomes = new IdentityHashMap<>();

    ApplyOrder(PostMatcher matcher, FileApplier applier, Catalog catalog, List<ParsedFile> files) {
        this.matcher = matcher;
        this.applier = applier;
        this.catalog = catalog;
        waiting = new ArrayList<>(files);
    }

    FileOutcome outcomeOf(ParsedFile file) {
        return requireNonNull(outcomes.get(file));
    }

    ApplyOrder applyAll() {
        while (!waiting.isEmpty()) {
            ParsedFile next = waiting.stream()
                    .filter(file -> blockerOf(file).isEmpty())
                    .findFirst()
                    .orElseGet(this::breakCycle);
            outcomes.put(next, applier.apply(next, matcher.postOf(next)));
            waiting.removeIf(outcomes::containsKey);
        }
        return this;
    }

    /** Finds the waiting file whose post has the slug that this file wants, and is about to give it up. */
    private Optional<ParsedFile> blockerOf(ParsedFile file) {
        Optional<Post> holder = catalog.postWithSlug(file.wantedSlug().value());
        if (holder.isEmpty() || holder.equals(matcher.postOf(file))) {
            return Optional.empty();
        }
        return waiting.stream()
                .filter(other -> holder.equals(matcher.postOf(other))
                        && !other.wantedSlug().equals(file.wantedSlug()))
                .findFirst();
    }

    /** When files swap slugs, one post first moves to a spare slug. Returns a file that can then be applied. */
    private ParsedFile breakCycle() {
        ParsedFile first = waiting.get(0);
        ParsedFile blocker = blockerOf(first).orElseThrow();
        applier.moveToSpareSlug(blocker, matcher.postOf(blocker).orElseThrow());
        return first;
    }
}
