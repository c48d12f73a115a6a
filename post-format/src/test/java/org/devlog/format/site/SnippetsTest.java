package org.devlog.format.site;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SnippetsTest {
    @Test
    void aHostThatIsNotAllowedIsNamedOnce() {
        String html = "<script src='https://Giscus.app/a.js'></script><iframe src='//giscus.app/b'></iframe>";
        assertThat(Snippets.warningsFor(html, List.of()))
                .singleElement()
                .asString()
                .contains("load from giscus.app ");
        assertThat(Snippets.warningsFor(html, List.of("giscus.app"))).isEmpty();
    }

    @Test
    void aWildcardAllowsOnlySubdomains() {
        List<String> hosts = List.of("*.a.example");
        assertThat(Snippets.warningsFor("<form action='https://b.a.example/'></form>", hosts))
                .isEmpty();
        assertThat(Snippets.warningsFor("<form action='https://ba.example/'></form>", hosts))
                .hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(strings = {"<script>a()</script><style>b{}</style>", "<p style='a'>b</p>", "<p onclick='a()'>b</p>"})
    void inlineScriptOrStyleGivesOneWarning(String html) {
        assertThat(Snippets.warningsFor(html, List.of()))
                .singleElement()
                .asString()
                .contains("inline script or style");
    }

    @Test
    void theSitesOwnFilesAndJsonNeedNoWarning() {
        String html = "<script src='/assets/site/a.js'></script><script type='application/ld+json'>{}</script>";
        assertThat(Snippets.warningsFor(html, List.of())).isEmpty();
    }
}
