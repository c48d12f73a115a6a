package org.devlog.domain.post;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PresentationTest {
    private static Presentation of(String line) {
        return new Presentation("mood: calm\n" + line + "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', textBlock = """
            cover: a.png                                     § a.png    § true
            heroImage: "./my pic.jpg"                        § ./my pic.jpg § true
            cover: {alt: "image: no.png", image: "b/a.png"}  § b/a.png  § true
            image: {path: "/a.webp", width: 3}               § /a.webp  § true
            extra: {toc: true, banner: "https://a.example/1"} § https://a.example/1 § true
            images: ["a.png", "b.png"]                       § a.png    § false
            """)
    void aCoverIsReadAsGeneratorsSpellIt(String line, String address, boolean onPage) {
        assertThat(of(line).cover().orElseThrow())
                .extracting("address", "onPage")
                .containsExactly(address, onPage);
    }

    @Test
    void aCoversAltTextComesFromItsOwnMapOrFromAnotherKey() {
        assertThat(of("cover: {image: \"a.png\", alt: \"A \\\"cat\\\"\"}")
                        .cover()
                        .orElseThrow()
                        .altText())
                .isEqualTo("A \"cat\"");
        assertThat(of("cover: a.png\ncover_alt: A dog").cover().orElseThrow().altText())
                .isEqualTo("A dog");
    }

    @Test
    void readsTheCanonicalAddressAndTheTranslationKey() {
        assertThat(of("canonical_url: \"https://a.example/x\"").canonicalUrl()).contains("https://a.example/x");
        assertThat(of("translation_key: trip").translationKey()).contains("trip");
        assertThat(of("translationKey: null").translationKey()).isEmpty();
    }

    @Test
    void valuesThatMeanSomethingElseArePassedOver() {
        assertThat(Stream.of(
                        of("image: \"postgres:16\"").cover(),
                        of("cover: \"javascript:x\"").cover(),
                        of("language: go").language(),
                        of("language: rust").language(),
                        of("canonical: \"javascript:x\"").canonicalUrl(),
                        of("updated: soon").updatedAt(ZoneOffset.UTC)))
                .allMatch(Optional::isEmpty);
        assertThat(of("type: post").isPage()).isFalse();
        assertThat(of("updated: soon\nlang: Klingon\ncanonical: a.example").unusable())
                .hasSize(3);
        assertThat(of("updated: 2020-01-01\nlanguage: rust\ncanonical: null").unusable())
                .isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"updated", "lastmod", "last_modified_at", "updatedDate", "Last-Updated"})
    void theUpdatedDateIsInTheSitesZone(String key) {
        assertThat(of(key + ": 2021-05-06").updatedAt(ZoneId.of("Europe/Berlin")))
                .contains(Instant.parse("2021-05-05T22:00:00Z"));
    }

    @Test
    void theLanguageOrElseTheScriptGivesTheDirection() {
        assertThat(of("lang: pt_BR").language()).contains("pt-BR");
        assertThat(List.of(
                        of("lang: he").isRightToLeft("Latin"),
                        of("").isRightToLeft("SQLite قاعدة بيانات"),
                        of("").isRightToLeft("The word שלום means peace"),
                        of("lang: en").isRightToLeft("שלום")))
                .containsExactly(true, true, false, false);
    }
}
