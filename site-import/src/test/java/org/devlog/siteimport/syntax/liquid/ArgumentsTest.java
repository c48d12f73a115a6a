package org.devlog.siteimport.syntax.liquid;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArgumentsTest {
    @ParameterizedTest
    @ValueSource(strings = {"alt=\"it's\"", "alt='it's'", "alt=`it's`", "alt={\"it's\"}", "alt: \"it's\"", "ALT=it's,"})
    void aNamedValueIsReadInTheSyntaxOfEachTemplateLanguage(String typed) {
        assertThat(Arguments.of(typed).named("alt")).isEqualTo("it's");
    }

    @Test
    void aNameWinsOverAPosition() {
        assertThat(Arguments.of("a.png src=b.png").get(0, "src")).isEqualTo("b.png");
        assertThat(Arguments.of("a.png alt=Cat").get(0, "src")).isEqualTo("a.png");
    }

    @Test
    void onlyUnquotedValuesAreVariables() {
        Arguments arguments = Arguments.of("cover {cover} \"cover\"").resolved(name -> Optional.of("a.png"));

        assertThat(arguments.positional()).containsExactly("a.png", "a.png", "cover");
    }
}
