package org.devlog.format.frontmatter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class FieldsTest {
    private static Fields yaml(String text) {
        return Fields.ofConfiguration("config.yml", text);
    }

    @Test
    void theThreeLanguagesGiveTheSameValues() {
        Map<String, Object> expected = Map.of("n", 12L, "on", true, "list", List.of("a", "7"));
        assertThat(yaml("n: 12\non: true\nlist: [a, '7']\nnone: null").toMap()).isEqualTo(expected);
        assertThat(Fields.ofConfiguration("a.toml", "n = 12\non = true\nlist = ['a', '7']")
                        .toMap())
                .isEqualTo(expected);
        assertThat(Fields.ofConfiguration("a.json", "{\n\t\"n\": 12, \"on\": true, \"list\": [\"a\", \"7\"]}")
                        .toMap())
                .isEqualTo(expected);
    }

    @Test
    void aNameMatchesInAnyCaseAndLooksInsideTables() {
        assertThat(yaml("Params: {Author: Ann}").text("params.author")).contains("Ann");
    }

    @Test
    void aValueOfTheWrongTypeCountsAsMissing() {
        Fields fields = yaml("title: [a]\ndraft: maybe");
        assertThat(fields.text("title")).isEmpty();
        assertThat(fields.table("title").names()).isEmpty();
        assertThat(fields.is("draft", true)).isFalse();
        assertThat(fields.is("draft", false)).isFalse();
    }

    @Test
    void theLastOfTwoEqualKeysCounts() {
        assertThat(yaml("a: 1\nA: 2").text("a")).contains("2");
    }

    @Test
    void aMergeKeyAddsTheKeysThatAreMissing() {
        Fields fields = yaml("base: &base {a: 1, b: 1}\nsite: {<<: *base, b: 2}");
        assertThat(fields.table("site").yaml()).isEqualTo("b: 2\na: 1\n");
    }

    @Test
    void aDefaultNeverReplacesAKeyAndHasNoLine() {
        Fields fields = yaml("\na: own").withDefaults(yaml("a: default\nb: default"));
        assertThat(fields.yaml()).isEqualTo("a: own\nb: default\n");
        assertThat(fields.line("a")).isEqualTo(2);
        assertThat(fields.line("b")).isZero();
    }

    @Test
    void aChangedKeyKeepsItsPlaceAndAnEmptyListRemovesOne() {
        Fields fields = yaml("a: 1\nb: 2\nc: 3")
                .with("a", "say \"hi\"")
                .with("b", List.of())
                .with("d", List.of("x", "x"));
        assertThat(fields.yaml()).isEqualTo("a: \"say \\\"hi\\\"\"\nc: 3\nd: [\"x\"]\n");
    }

    @Test
    void aDataFileMayBeAListOrEmpty() {
        assertThat(Fields.ofData("a.yml", "- {a: 007}")).isEqualTo(List.of(Map.of("a", "007")));
        assertThat(Fields.ofData("a.yml", "")).isNull();
    }

    @Test
    void aBrokenConfigurationIsNotCalledFrontMatter() {
        assertThatThrownBy(() -> yaml("a: 1\nb: c: d"))
                .hasMessageContaining("The YAML is broken")
                .hasFieldOrPropertyWithValue("line", 2);
    }
}
