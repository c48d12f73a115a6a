package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.post.Post;

/** Applies a batch's files in an order in which each gets its slug, even one that another of them is giving up. */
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
                    .orElseGet(this::breakCircle);
            outcomes.put(next, applier.apply(next, matcher.postOf(next)));
            waiting.removeIf(outcomes::containsKey);
        }
        return this;
    }

    /** Finds the waiting file whose post has the slug that this file wants, and is about to give it up. */
    private Optional<ParsedFile> blockerOf(ParsedFile file) {
        Optional<Post> holder = catalog.postWithSlug(file.wantedSlug().value())
                .filter(post -> !Optional.of(post).equals(matcher.postOf(file)));
        return holder.flatMap(post -> waiting.stream()
                .filter(other -> holder.equals(matcher.postOf(other))
                        && !other.wantedSlug().equals(post.slug()))
                .findFirst());
    }

    /** When files trade slugs, one post steps aside to a spare slug first. Returns a file that can then go ahead. */
    private ParsedFile breakCircle() {
        ParsedFile first = waiting.get(0);
        ParsedFile blocker = blockerOf(first).orElseThrow();
        applier.stepAside(blocker, matcher.postOf(blocker).orElseThrow());
        return first;
    }
}
