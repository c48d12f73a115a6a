package org.devlog.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.regex.MatchResult;
import org.junit.jupiter.api.Test;

class LinearPatternTest {
    private static final LinearPattern SETTING = LinearPattern.compile("(?<name>\\w+)(?:=(\\d))?");

    @Test
    void aComputedReplacementIsTakenAsItIs() {
        assertThat(SETTING.matcher("(a=1, b)").replaceEach(found -> "$1\\" + found.group("name")))
                .isEqualTo("($1\\a, $1\\b)");
    }

    @Test
    void resultsKeepTheirGroups() {
        List<MatchResult> results =
                SETTING.matcher("\ud83d\ude00 a=1 b").results().toList();
        assertThat(results).extracting(found -> found.group(2)).containsExactly("1", null);
        assertThat(results).extracting(MatchResult::start).containsExactly(3, 7);
    }

    @Test
    void aLongTextNeedsNoStack() {
        assertThat(LinearPattern.compile("(?:a|bc)*")
                        .matcher("abc".repeat(50_000))
                        .matches())
                .isTrue();
    }

    @Test
    void refusesALookAhead() {
        assertThatIllegalArgumentException().isThrownBy(() -> LinearPattern.compile("a(?=b)"));
    }
}
