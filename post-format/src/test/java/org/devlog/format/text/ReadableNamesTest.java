package org.devlog.format.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReadableNamesTest {
    @ParameterizedTest
    @CsvSource({"привет-друг, privet-drug", "你好, ni-hao", "Γειά σου, geia-soy", "Hello World, hello-world", "私の本, 私の本"})
    void aSlugIsInLatinLettersExceptForJapanese(String name, String slug) {
        assertThat(ReadableNames.slugOf(name).value()).isEqualTo(slug);
    }
}
