package org.devlog.bench.compare;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * How one post came over.
 *
 * @param differences empty if the post is right
 * @param warned whether {@code sync} told the author to look at this post
 */
record Outcome(String path, List<String> differences, boolean warned) {
    /** {@code result} is the file's entry in the output of {@code sync --json}. */
    static Outcome of(String path, List<String> differences, JsonNode result) {
        boolean hasWarning =
                result.path("warnings").findValuesAsText("message").stream().anyMatch(message -> !isHarmless(message));
        boolean onlyImagesDiffer = differences.stream().allMatch(difference -> difference.startsWith("images"));
        boolean explainedByLinks =
                onlyImagesDiffer && !result.path("brokenLinks").isEmpty();
        return new Outcome(path, differences, result.hasNonNull("error") || hasWarning || explainedByLinks);
    }

    /** Such a warning says that no text was lost, so it gives the author no reason to look at the post. */
    private static boolean isHarmless(String message) {
        return message.startsWith("The attribute ")
                || message.startsWith("<style>")
                || message.contains("> was left out.");
    }

    boolean isRight() {
        return differences.isEmpty();
    }

    boolean isWrongAndUnwarned() {
        return !isRight() && !warned;
    }
}
