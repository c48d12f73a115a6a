package org.devlog.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnclosureTest {
    private static final Enclosure ELEMENT = new Enclosure(Pattern.compile("<(\\w+)>"), Pattern.compile("</(\\w+)>"));

    @ParameterizedTest
    @CsvSource({
        "1<a>x</a>2<a>y</a>3, 1[x]2[y]3",
        "<a>x</A>, [x]",
        "<a><b>x</b></a>, [<b>x</b>]",
        "<a><a>x</a></a>, [<a>x]</a>",
        "</a><a><b>x</b>, </a><a>[x]",
        "<a>$1\\</a>, [$1\\]"
    })
    void pairsAnOpenerWithTheFirstCloserOfItsName(String text, String expected) {
        assertThat(ELEMENT.replaceEach(text, found -> "[" + found.content() + "]"))
                .isEqualTo(expected);
    }

    @Test
    void aCloserCannotShareCharactersWithItsOpener() {
        Enclosure comment = new Enclosure(Pattern.compile("/\\*"), Pattern.compile("\\*/"));
        assertThat(comment.replaceEach("a/*/b*/c", found -> "[" + found.whole() + "]"))
                .isEqualTo("a[/*/b*/]c");
    }
}
