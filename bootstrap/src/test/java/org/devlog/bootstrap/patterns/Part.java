package org.devlog.bootstrap.patterns;

import java.util.List;

/** A part of a pattern, as far as it matters for making up texts that the pattern almost matches. */
sealed interface Part {
    /** One character. The source is a pattern for it, such as {@code a}, {@code \d} or {@code [^"]}. */
    record OneOf(String source) implements Part {}

    /** A group, or the whole pattern. Each alternative is a sequence of parts. */
    record Choice(List<List<Part>> alternatives) implements Part {}

    record Repeat(Part body, int min, int max) implements Part {}

    /** Stands for {@code ^} and {@code $}, where a text may need a line end. */
    record LineEdge() implements Part {}

    record BackReference(Part group) implements Part {}
}
