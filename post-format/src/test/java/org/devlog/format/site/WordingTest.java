package org.devlog.format.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordingTest {
    /** Matches a placeholder, such as <code>{n}</code>. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

    @ParameterizedTest
    @ValueSource(strings = {"de", "fr", "es", "zh", "zh-Hant", "ja"})
    void eachLanguageHasEveryWordWithItsPlaceholders(String language) throws IOException {
        assertThat(placeholders(language)).isEqualTo(placeholders("en"));
    }

    @Test
    void aLanguageThatIsNotShippedIsEnglishButForTheOwnersWords() {
        Wording words = Wording.of(
                Locale.forLanguageTag("fi"), Fields.ofConfiguration(".yml", "posts: \"{n} $1 kirjoitusta\""));
        assertThat(List.of(words.count("posts", 1), words.count("posts", 2)))
                .containsExactly("1 post", "2 $1 kirjoitusta");
    }

    private static Map<String, List<String>> placeholders(String language) throws IOException {
        try (InputStream in = Wording.class.getResourceAsStream("/words/" + language + ".yml")) {
            Fields words = Fields.ofConfiguration(".yml", new String(in.readAllBytes(), UTF_8));
            return words.names().stream()
                    .collect(Collectors.toMap(
                            name -> name,
                            name -> PLACEHOLDER
                                    .matcher(words.text(name).orElseThrow())
                                    .results()
                                    .map(MatchResult::group)
                                    .sorted()
                                    .toList()));
        }
    }

    @ParameterizedTest
    @CsvSource({
        "zh, 搜索",
        "zh-CN, 搜索",
        "zh-SG, 搜索",
        "zh-Hans-HK, 搜索",
        "zh-TW, 搜尋",
        "zh-hk, 搜尋",
        "zh-MO, 搜尋",
        "zh-Hant, 搜尋",
        "zh-Hant-CN, 搜尋",
        "zh-Latn, Search",
        "ja-Latn, Search"
    })
    void theWordsAreInTheScriptOfTheLanguageOrInEnglish(String tag, String search) {
        assertThat(Wording.of(Locale.forLanguageTag(tag), Fields.NONE).get("search"))
                .isEqualTo(search);
    }

    @Test
    void anOwnersFileMayBeNamedAfterTheRegionTheScriptOrTheLanguage() {
        assertThat(Wording.namesOf(Locale.forLanguageTag("zh-TW"))).containsExactly("zh-TW", "zh-Hant", "zh");
    }
}
