package org.devlog.siteimport.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PermalinksTest {
    private static Optional<String> fill(String pattern) {
        Map<String, String> values = Map.of("year", "2020", "short_year", "20");
        return Permalinks.fill(pattern, token -> Optional.ofNullable(values.get(token)));
    }

    @Test
    void aTokenIsTheLongestNameThatHasAValue() {
        assertThat(fill("/:short_year/:year_archive/")).contains("/20/2020_archive/");
    }

    @Test
    void aPatternWithAnUnknownTokenGivesNoAddress() {
        assertThat(fill("/:year/:unknown/")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"Crème brûlée!, creme-brulee", "你好, ni-hao", "しっちを, situtiwo"})
    void anAsciiSlugIsSpelledAsZolaSpellsIt(String title, String slug) {
        assertThat(Permalinks.asciiSlug(title)).isEqualTo(slug);
    }
}
