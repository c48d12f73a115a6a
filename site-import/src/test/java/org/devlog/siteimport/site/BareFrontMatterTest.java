package org.devlog.siteimport.site;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Pelican's header. */
class BareFrontMatterTest {
    private static final String POST = """
            Title: [Draft] Locks: a "guide" #1
            Date:  2020-01-02 10:20
            Slug:
            Summary: One
                two
            Tags: a, b; c

            Text
            """;

    @Test
    void aValueIsTheRestOfItsLineAndKeepsItsLineNumber() {
        SourceFile file = BareFrontMatter.certainlyIn(POST).orElseThrow().asSourceFile("a.md");

        assertThat(file.keys().yaml()).isEqualTo("""
                title: "[Draft] Locks: a \\"guide\\" #1"
                date: "2020-01-02 10:20"
                summary: "One two"
                tags: ["a, b", "c"]
                """);
        assertThat(file.keys().line("tags")).isEqualTo(6);
        assertThat(file.body()).isEqualTo("\nText\n");
        assertThat(file.firstLine()).isEqualTo(7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Title: Dune\nAuthor: Frank Herbert\n",
                "Title: Meeting\nDate: last Monday\n",
                "Date: 2020-01-02\n"
            })
    void theFirstLinesOfANoteStayText(String text) {
        assertThat(BareFrontMatter.certainlyIn(text)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Status: draft",
                "status: Hidden",
                "Status: skip",
                "Status: draft\nStatus: published",
                "Tags:\n- a\nStatus: draft"
            })
    void aHeaderThatHidesItsPostMakesADraft(String lines) {
        SourceFile file = BareFrontMatter.in("Title: A\n" + lines + "\n\nText")
                .orElseThrow()
                .asSourceFile("a.md");

        assertThat(Entry.of("a.md", true, file.keys(), List.of()).isDraft()).isTrue();
    }

    @Test
    void anEditChangesOnlyItsOwnLines() {
        BareFrontMatter header = BareFrontMatter.in(POST).orElseThrow();
        String edited = header.withYaml().replace("[\"a, b\", \"c\"]", "[c, d]\nsubtitle: 'A: b'");

        assertThat(header.withoutYaml(header.withYaml())).isEqualTo(POST);
        assertThat(header.withoutYaml(edited)).isEqualTo(POST.replace("a, b; c", "c, d\nSubtitle: A: b"));
        assertThatThrownBy(() -> header.withoutYaml("---\ncover: {image: a.png}\n---\n"))
                .hasMessageContaining("no place for the post's \"cover\"");
    }
}
