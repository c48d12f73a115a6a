package org.devlog.siteimport.generator.eleventy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScriptFrontMatterTest {
    private static Entry entry(String script) {
        return Entry.of("posts/a.md", true, ScriptFrontMatter.read(script), List.of());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ title: 'A', private: true }",
                "const hidden = true;",
                "{ \"status\": \"draft\" }",
                "{ draft: process.env.CI !== 'true' }",
                "const draft = false || isLate;",
                "{ eleventyComputed: { published(data) { return data.ready; } } }",
                "const draft = false;\nconst secret = load();"
            })
    void aHintThatHidesOrIsComputedMakesADraft(String script) {
        assertThat(entry(script).isDraft()).isTrue();
    }

    @Test
    void aScriptThatComputesAnythingElseKeepsANewPostADraft() {
        Entry entry = entry("{ title: 'A', ...require('./more.js') }");
        assertThat(entry.isVisible()).isFalse();
        assertThat(entry.isDraft()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{ title: 'A draft: true story', tags: ['a', \"b\"], order: 3 }",
                "// private: true\nconst title = `Plain`;\nconst nav = { key: \"About\" };",
                "{ draft: false, date: new Date() }"
            })
    void aScriptOfPlainValuesOrWithDraftFalseIsPublished(String script) {
        assertThat(entry(script).isVisible()).isTrue();
    }
}
