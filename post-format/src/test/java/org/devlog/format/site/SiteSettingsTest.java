package org.devlog.format.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SiteSettingsTest {
    private static SiteBundle bundle(String yaml, String inherited) {
        return new SiteBundle("", "", inherited, new TreeMap<>(Map.of("devlog.yml", yaml.getBytes(UTF_8))));
    }

    private static SiteSettings settings(String yaml) {
        return SiteSettings.of(bundle(yaml, ""));
    }

    @Test
    void theFoldersOwnKeysOverrideTheGenerators() {
        SiteSettings settings = SiteSettings.of(bundle("title: Own", "title: Hugo\nauthor: Ann"));
        assertThat(settings.oneLineText("title")).contains("Own");
        assertThat(settings.oneLineText("author")).contains("Ann");
    }

    @Test
    void onlyTheFoldersOwnSiteKeysCountAsItsSettings() {
        assertThat(SiteSettings.ownKeysAndFiles(bundle("title: Own\nother: x", "author: Ann")))
                .containsExactly("title");
        assertThat(SiteSettings.hasOwnSettings(bundle("other: x", "author: Ann")))
                .isFalse();
    }

    @Test
    void languageZoneAndHostsAreRead() {
        SiteSettings settings =
                settings("language: pt_BR\ntimezone: Europe/Berlin\nhosts: ['https://Giscus.app/', '*.a.example']");
        assertThat(settings.language()).contains(Locale.forLanguageTag("pt-BR"));
        assertThat(settings.zone()).contains(ZoneId.of("Europe/Berlin"));
        assertThat(settings.hosts()).containsExactly("giscus.app", "*.a.example");
        assertThat(settings.warnings(List.of())).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"nav: {About: /about}", "nav: [{title: About, url: /about}]", "nav: '[About](/about)'"})
    void aLinkMayBeWrittenInThreeWays(String yaml) {
        assertThat(settings(yaml).links("nav")).containsExactly(new SiteSettings.SiteLink("About", "/about"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            titel: A               | Did you mean title?
            title: [a]             | Write it as text
            language: 12           | such as en or pt-BR
            timezone: Mars         | UTC or Europe/Berlin
            hosts: [a b]           | such as giscus.app
            nav: {A: javascript:x} | Write each link as
            words: {post: x}       | no word named post
            """)
    void aMistakeGivesOneWarningWithItsLineAndTheCure(String yaml, String cure) {
        assertThat(settings("\n" + yaml).warnings(List.of()))
                .singleElement()
                .asString()
                .startsWith("Line 2")
                .contains(cure);
    }

    @Test
    void theGeneratorsValuesAndOtherCodesKeysGiveNoWarning() {
        assertThat(SiteSettings.of(bundle("other: x", "timezone: Mars")).warnings(List.of("other")))
                .isEmpty();
    }
}
