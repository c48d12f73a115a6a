package org.devlog.format.punctuation;

import static org.assertj.core.api.Assertions.assertThat;

import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SmartPunctuationTest {
    private static final SmartPunctuation JEKYLL = SmartPunctuation.english(SmartPunctuation.Quotes.BY_NEIGHBOURS);
    private static final SmartPunctuation HUGO = SmartPunctuation.english(SmartPunctuation.Quotes.IN_PAIRS);

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            a -- b --- c...           | a – b — c…               | a – b — c…
            "It's 'fine'," he said.   | “It’s ‘fine’,” he said.  | “It’s ‘fine’,” he said.
            the '80s                  | the ’80s                 | the ’80s
            `a`'s "*b*" ("c")         | `a`’s “*b*” (“c”)        | `a`’s “*b*” (“c”)
            a 27" screen              | a 27” screen             | a 27" screen
            'twas << so >>            | ‘twas « so »             | ’twas « so »
            [it's](/a--b "it's") here | [it’s](/a--b "it's") here | [it’s](/a--b "it's") here
            """)
    void proseGetsTheMarksOfEachStyle(String typed, String byNeighbours, String inPairs) {
        assertThat(JEKYLL.applyTo(typed, "")).isEqualTo(byNeighbours);
        assertThat(HUGO.applyTo(typed, "")).isEqualTo(inPairs);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "`a -- \"b\"`",
                "```\na -- \"b\"\n```",
                "    a -- \"b\"",
                "Run <kbd>ls --all</kbd>",
                "<div title=\"a\">a -- b</div>",
                "$f'(x) -- 1$",
                "$$\nf'(x)\n$$",
                "See https://a.example/b--c and <https://a.example/d--e>",
                "\\\"a\\\" \\-\\- &quot;",
                "a\n\n---\n\n| b |\n|---|\n| c \\| \\| `'` |",
                "## Setup {#a--b}",
                "{% if a == \"b\" %} or {{ c('d') }}",
                "[a]: /b--c \"It's\"",
                "# Don't panic"
            })
    void whatIsNotProseStaysAsTyped(String markdown) {
        assertThat(JEKYLL.applyTo(markdown, "Don't panic")).isEqualTo(markdown);
    }

    @Test
    void aLinkWhoseTextIsItsLabelStillLeadsThere() {
        String html = render(JEKYLL.applyTo("[it's here] and [it's here][]\n\n[it's here]: /a", ""));

        assertThat(html).contains("<a href=\"/a\">it’s here</a> and <a href=\"/a\">it’s here</a>");
    }

    @Test
    void aHeadingKeepsItsId() {
        assertThat(render(HUGO.applyTo("## Before -- after ##", "")))
                .contains("id=\"before----after\"", "Before – after");
    }

    @Test
    void aMarkCanBeChangedOrTurnedOff() {
        SmartPunctuation german = HUGO.with(Mark.LEFT_DOUBLE_QUOTE, "„")
                .with(Mark.RIGHT_DOUBLE_QUOTE, "“")
                .with(Mark.ELLIPSIS, "*")
                .without(Mark.EM_DASH);

        assertThat(german.applyTo("\"a\" --- b...", "")).isEqualTo("„a“ --- b\\*");
    }

    private static String render(String markdown) {
        return Markdown.render(markdown, "", LinkTargets.AS_WRITTEN, false).html();
    }
}
