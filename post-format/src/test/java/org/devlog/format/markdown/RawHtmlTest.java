package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.text.Markers;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens to HTML that cannot be shown as it is. */
class RawHtmlTest {
    private static RenderedHtml render(String markdown) {
        return Markdown.render(markdown, "Title", LinkTargets.AS_WRITTEN, false);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Put the <script> tag last.",
                "<script> tags go last.",
                "<style> is for CSS.",
                "A <textarea> and a <title> element.",
                "Use List<String> or <your-name> here.",
                "The <video> and <details> elements.",
                "<details> is handy.",
                "<svg> is for drawings.",
                "Between <script> and </script> goes code.",
                "<!-- is how a comment starts.",
                "<?php starts a file.",
                "Add <meta charset=\"utf-8\"> first.",
                "An <iframe> or <plaintext> tag.",
                "Use the <p> tag.",
                "The <br> tag.",
                "From <title> to </title> it runs."
            })
    void aTagThatIsTalkedAboutShowsAsTyped(String sentence) {
        String rest = "\n\nThe *rest*.\n\n```html\n<script>a</script><svg></svg>\n```\n";
        assertThat(Jsoup.parse(render(sentence + rest).html())
                        .select("body > p")
                        .eachText())
                .containsExactly(sentence, "The rest.");
    }

    @Property(seed = "12", tries = 400)
    void noProseIsLostAndNothingRunsWhateverTagsStandBetween(@ForAll long seed) {
        List<String> pieces = List.of(
                "<script>",
                "<style>",
                "<iframe src=\"https://a.example\"/>",
                "<iframe>",
                "<object>",
                "<noscript>",
                "<textarea>",
                "<xmp>",
                "<select>",
                "<template>",
                "<title>",
                "<svg onload=\"x\">",
                "<div>",
                "</div>",
                "<table>",
                "<a href=\"",
                "<img src=x onerror=x>",
                "<video src=\"v.mp4\">",
                "<embed src=\"javascript:x\">",
                "<math>",
                "<!--",
                "$$",
                "$",
                ": ",
                "> [!NOTE]-",
                "**：",
                "\n",
                "\n\n",
                "\n\n");
        Random random = new Random(seed);
        StringBuilder markdown = new StringBuilder();
        for (int i = 0; i < 6; i++) {
            markdown.append(pieces.get(random.nextInt(pieces.size())));
            markdown.append(pieces.get(random.nextInt(pieces.size())));
            markdown.append("\n\nword").append(i).append(random.nextBoolean() ? " " : "\n\n");
        }
        Document page = Jsoup.parse(render(markdown.toString()).html());
        assertThat(page.select("script, style, iframe, object, embed, [onload], [onerror], [href^=javascript]"))
                .as(markdown.toString())
                .isEmpty();
        page.select("video").remove();
        assertThat(page.text())
                .as(markdown.toString())
                .contains("word0", "word1", "word2", "word3", "word4", "word5")
                .doesNotContain(String.valueOf(Markers.PARSER_HINT));
    }

    @Test
    void whatIsLeftOutIsReportedWithItsLine() {
        Outline outline = Markdown.outline("""
                Intro.

                <div style="color: red">
                <script>
                x()
                </script>
                <font color="red">Red</font> <b style="x">b</b>
                <div style="x"></div></div>

                [a](javascript:x) <iframe src="https://maps.example/x"></iframe>

                | a | b |
                |---|---|
                | $|x|$ | 5 |
                | `a\\|b` | c | |
                """);
        assertThat(outline.notices())
                .extracting(notice -> notice.lines() + " " + notice.message())
                .containsExactlyInAnyOrder(
                        "[3, 8] The attribute style of <div> was left out.",
                        "[4] <script> was left out with its content.",
                        "[7] <font> was left out, and its content was kept.",
                        "[14] This row has more cells than the table's header, so the extra cells were left out. Write a pipe in a cell as \\|.",
                        "[7] The attribute style of <b> was left out.",
                        "[10] An address that starts with javascript: was left out.",
                        "[10] A frame is shown as a link. To show it, add maps.example to DEVLOG_FRAME_HOSTS on the server.");
    }
}
