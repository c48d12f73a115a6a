package org.devlog.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SuggestionsTest {
    private static final List<String> KEYS = List.of("title", "timezone", "description");

    @ParameterizedTest
    @CsvSource({"titel, title", "timzone, timezone", "desc, description"})
    void theNearestNameIsSuggested(String typed, String meant) {
        assertThat(Suggestions.didYouMean(typed, KEYS)).isEqualTo(" Did you mean " + meant + "?");
    }

    @Test
    void nothingIsSuggestedIfNoNameIsNear() {
        assertThat(Suggestions.didYouMean("colour", KEYS)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"titl, title", "tittle, title", "tible, title", "tilte, title", "desc, description", "tmiezon, timezone"
    })
    void aCloseSuggestionAllowsOneTypoOrTwoInALongText(String typed, String meant) {
        assertThat(Suggestions.didYouMeanStrictly(typed, KEYS.stream())).isEqualTo(" Did you mean " + meant + "?");
    }

    @ParameterizedTest
    @ValueSource(strings = {"des", "table", "tmiezno1"})
    void aCloseSuggestionIsNotMadeForAShortPrefixOrMoreTypos(String typed) {
        assertThat(Suggestions.didYouMeanStrictly(typed, KEYS.stream())).isEmpty();
    }
}
