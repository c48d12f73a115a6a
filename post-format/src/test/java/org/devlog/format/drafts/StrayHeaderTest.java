package org.devlog.format.drafts;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneOffset;
import java.util.List;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.PostFileWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StrayHeaderTest {
    private static PostFile read(String text) {
        return PostFileReader.read(text, "post.md", ZoneOffset.UTC);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<!-- markdownlint-disable -->\n---\ndraft: true\n---\nText",
                "<!--\nA licence\n\nof\nmany\nlong\nlines\nof\ntext\n-->\n\n---\ntitle: Plain\n---\nText",
                "# Heading\n\n---\nprivate: true\n---\nText",
                "x\n---\nmood: good\ntags:\n  - a\n---\nText",
                "----\ntitle: Wide fence\n----\nText",
                "--\ndraft: true\n--\nText",
                "\u2014\ndraft: true\n\u2014\nText",
                "\u200b---\ndraft: true\n---\nText",
                ";;;\n\"title\": \"JSON\"\n;;;\nText",
                "++++\ndraft = true\n++++\nText",
                "---js\n{ anything: compute() }\n---\nText",
                "--- yaml\ntitle: Named\n---\nText",
                "<!--\ntitle: In a comment\n-->\nText",
                "---\ntitle: First\n---\n---\ndraft: true\n---\nText"
            })
    void aHeaderThatIsNotReadMakesADraftWithAWarning(String text) {
        PostFile file = read(text);
        assertThat(file.published()).isFalse();
        assertThat(file.warnings()).singleElement().asString().contains("It is a draft", "front matter");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "# Front matter\n\n```yaml\n---\ndraft: true\n---\n```",
                "# Front matter\n\nIt looks like this:\n\n    ---\n    draft: true\n    ---",
                "Intro\n\n---\nNote: this is prose.\n---\nMore",
                "# Minutes\n\n---\nDate: last Monday\nStatus: agreed\n---",
                "A heading\n---\nAnd its text: more",
                "---\ntitle: Real\n---\nText\n\n---\ntitle: An example\n---",
                "<!-- A comment -->\nText"
            })
    void proseAndCodeAreNoHeader(String text) {
        assertThat(read(text).published()).isNull();
    }

    @Test
    void theWarningNamesTheLine() {
        assertThat(read("<!-- x -->\n\n---\ndraft: true\n---\n")
                        .warnings()
                        .get(0)
                        .line())
                .isEqualTo(3);
    }

    @Test
    void aPostThatStartsWithSuchTextOnPurposeIsPublishedAlsoAfterAnExport() {
        PostFile post = read("---\ntitle: Real\ndate: 2020-01-02\ndraft: false\n---\n---\ntitle: Shown as text\n---\n");
        assertThat(post.published()).isTrue();
        assertThat(read(PostFileWriter.write(post, List.of())).published()).isTrue();
    }

    @Test
    void aHintThatEleventyComputesIsNotUnderstood() {
        assertThat(read("---\neleventyComputed:\n  draft: \"{{ wip }}\"\n---\nText")
                        .unclearDraftHint())
                .isTrue();
    }
}
