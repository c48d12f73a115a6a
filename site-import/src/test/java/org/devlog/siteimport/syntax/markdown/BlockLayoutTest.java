package org.devlog.siteimport.syntax.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class BlockLayoutTest {
    private static final String BLOCK = Markup.block("one\ntwo");

    @Test
    void aBlockInAParagraphGetsBlankLinesAroundIt() {
        assertThat(BlockLayout.place("Before" + BLOCK + " after")).isEqualTo("Before\n\none\ntwo\n\nafter");
        assertThat(BlockLayout.place("Before\n" + BLOCK + "\nafter")).isEqualTo("Before\n\none\ntwo\n\nafter");
    }

    @Test
    void blankLinesThatAreThereAreNotDoubled() {
        assertThat(BlockLayout.place("Before\n\n" + BLOCK + "\n\nafter")).isEqualTo("Before\n\none\ntwo\n\nafter");
    }

    @Test
    void aBlockStaysInsideItsListItemOrQuote() {
        assertThat(BlockLayout.place("1. " + BLOCK)).isEqualTo("1. one\n   two");
        assertThat(BlockLayout.place("- Item\n\n  " + BLOCK)).isEqualTo("- Item\n\n  one\n  two");
        assertThat(BlockLayout.place("> Quote" + BLOCK)).isEqualTo("> Quote\n>\n> one\n> two");
    }

    @Test
    void indentationOutsideAListIsDropped() {
        assertThat(BlockLayout.place("Text\n\n    " + BLOCK)).isEqualTo("Text\n\none\ntwo");
    }

    @Test
    void aBlockInATableCellOrALinkBecomesOneLine() {
        assertThat(BlockLayout.place("| " + BLOCK + "|")).isEqualTo("| one two|");
        assertThat(BlockLayout.place("[" + BLOCK + "](/a)")).isEqualTo("[one two](/a)");
    }
}
