package org.devlog.domain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextTest {
    @Test
    void oneLineJoinsEachRunOfSpaceAndControlCharacters() {
        assertThat(Text.oneLine(" a\r\n\tb\u2028c ")).isEqualTo("a b c");
    }

    @Test
    void aLimitCountsCodePoints() {
        assertThatCode(() -> Text.check("title", "🎉🎉", 2)).doesNotThrowAnyException();
        assertThatThrownBy(() -> Text.check("title", "abc", 2))
                .hasMessage("title is longer than the limit of 2 characters");
    }

    @Test
    void halfOfASurrogatePairIsRefused() {
        for (String text : List.of("a\ud800", "\udfffa", "🎉\ud83ca")) {
            assertThatThrownBy(() -> Text.check("title", text, 9)).hasMessageContaining("not valid Unicode");
        }
    }

    @Test
    void cuttingNeverSplitsASurrogatePair() {
        assertThat(Text.cut("a🎉b", 2)).isEqualTo("a");
        assertThat(Text.cut("a🎉b", 3)).isEqualTo("a🎉");
    }

    @ParameterizedTest
    @CsvSource({
        "0123456789, 0123456789",
        "one two three, one two…",
        "a verylongword, a verylon…",
        "abcde fghijk, abcde fgh…"
    })
    void shorteningEndsAtAWordUnlessThatLosesHalfOfTheText(String text, String expected) {
        assertThat(Text.shorten(text, 10)).isEqualTo(expected);
    }

    @Test
    void aFailureNamesItsFieldAndCause() {
        Failure failure = new Failure.Invalid("title", "can't be blank");
        assertThat(failure.reason()).isEqualTo("title can't be blank");
        assertThat(failure.errors()).isEqualTo(Map.of("title", List.of("can't be blank")));
    }
}
