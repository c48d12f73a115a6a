package org.devlog.siteimport.syntax.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MathDelimitersTest {
    private static String rewritten(String markdown) {
        Prose prose = Prose.of(markdown);
        MathDelimiters.rewrite(prose, dollars -> false);
        return prose.markdown();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            \\(x^2\\)           | $`x^2`$
            \\(f(x)\\)          | $`f(x)`$
            \\\\(a\\_1\\\\)     | $`a_1`$
            \\\\\\( S_L \\\\)   | $`S_L`$
            \\\\(f\\(x\\)\\\\\\) | $`f(x)`$
            \\\\\\[a_1\\\\\\]   | $$a_1$$
            \\[a \\\\[2pt] = b\\] | $$a \\\\[2pt] = b$$
            \\[a = b\\]         | $$a = b$$
            $a\\_1$             | $a_1$
            $ \\pi $            | $`\\pi`$
            the $\\alpha$th row | the $`\\alpha`$th row
            """)
    void aFormulaGetsDollarSigns(String typed, String markdown) {
        assertThat(rewritten(typed)).isEqualTo(markdown);
    }

    @ParameterizedTest
    @ValueSource(strings = {"\\(an aside\\)", "\\[sic\\]", "5 $ or 6 $", "$HOME/$USER", "`\\(x^2\\)`"})
    void textThatIsNotAFormulaStays(String typed) {
        assertThat(rewritten(typed)).isEqualTo(typed);
    }

    @Test
    void aFormulaThatBlogdownWroteAsCodeIsUnwrapped() {
        assertThat(MathDelimiters.outOfCode("`\\(x\\)`")).isEqualTo("$`x`$");
        assertThat(MathDelimiters.outOfCode("`$$x$$`")).isEqualTo("$$x$$");
        assertThat(MathDelimiters.outOfCode("`x`")).isEqualTo("`x`");
    }
}
