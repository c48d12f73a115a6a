package org.devlog.siteimport.export.wordpress;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BracketTagTest {
    @ParameterizedTest
    @CsvSource({
        "[a]x[/a], <a:x>",
        "[a] [a]x[/a], <a:null> <a:x>",
        "[col][col-2]x[/col-2][/col], <col:[col-2]x[/col-2]>",
        "[[a]] [/a], [[a]] [/a]"
    })
    void hasInnerTextOnlyIfTheNextTagWithItsNameClosesIt(String text, String expected) {
        assertThat(BracketTag.replaceEach(text, tag -> "<" + tag.name() + ":" + tag.inner() + ">"))
                .isEqualTo(expected);
    }
}
