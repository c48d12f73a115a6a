package org.devlog.format.merge;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class LineMergeTest {
    private static final String FILE = "It's one -- or two.\nA \"secnod\" line.\nThat's all...";
    private static final String SENT = "It’s one – or two.\nA “secnod” line.\nThat’s all…";

    @Test
    void punctuationThatTheTranslationAddedIsNoConflictAndStaysOutOfOtherLines() {
        String merged = LineMerge.mergeIntoUntranslated(SENT, FILE, SENT.replace("secnod", "second"));

        assertThat(merged).isEqualTo("It's one -- or two.\nA “second” line.\nThat's all...");
    }

    @Test
    void aLineThatBothSidesEditedIsStillAConflict() {
        String merged =
                LineMerge.mergeIntoUntranslated(SENT, FILE.replace("secnod", "2nd"), SENT.replace("secnod", "second"));

        assertThat(merged).contains(ConflictMarkers.OURS + "\nA \"2nd\" line.\n", "A “second” line.");
    }
}
