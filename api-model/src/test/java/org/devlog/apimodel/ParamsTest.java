package org.devlog.apimodel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.devlog.domain.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ParamsTest {
    private static Params given(String... values) {
        return new Params(Map.of("name", List.of(values)));
    }

    @Test
    void theLastValueCounts() {
        assertThat(given("first", "last").text("name")).isEqualTo("last");
        assertThat(given("first").text("other")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"'',5", "' 12 ',12", "007,7", "99999999999999999999,999999999"})
    void aNumberHasAFallbackAndALimit(String text, int number) {
        assertThat(given(text).number("name", 5)).isEqualTo(number);
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "1.5", "one"})
    void aNumberIsWholeAndAtLeastOne(String text) {
        assertThatThrownBy(() -> given(text).number("name", 5)).isInstanceOf(Failure.Invalid.class);
    }

    @ParameterizedTest
    @CsvSource({"TRUE,true", "1,true", "false,false", "0,false"})
    void aFlagIsAWordOrADigit(String text, boolean flag) {
        assertThat(given(text).flag("name", !flag)).isEqualTo(flag);
    }

    @Test
    void anyOtherFlagIsRefused() {
        assertThatThrownBy(() -> given("yes").flag("name", true)).isInstanceOf(Failure.Invalid.class);
    }
}
