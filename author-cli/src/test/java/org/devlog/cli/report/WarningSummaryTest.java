package org.devlog.cli.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.util.ArrayList;
import java.util.List;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.terminal.Terminal;
import org.devlog.format.markdown.Markdown;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WarningSummaryTest {

    private final List<ReportedWarning> warnings = new ArrayList<>();

    private void add(WarningKind kind, String path, String message) {
        warnings.add(new ReportedWarning(kind, path, WarningJson.at(3, message)));
    }

    private List<String> printed(boolean verbose) {
        StringWriter text = new StringWriter();
        Terminal terminal =
                new Terminal(Reader.nullReader(), new PrintWriter(text), new PrintWriter(text), false, false);
        new WarningSummary(terminal, verbose, false).print(warnings);
        return text.toString().lines().toList();
    }

    @ParameterizedTest
    @CsvSource({
        "<p onclick=a>Text</p>, ATTRIBUTE",
        "<style>p {}</style>, STYLING",
        "<script>a()</script>, HTML",
        "<font>Text</font>, HTML"
    })
    void theRenderersOwnMessagesGetTheirKinds(String markdown, WarningKind kind) {
        assertThat(Markdown.outline(markdown).notices())
                .extracting(notice -> WarningKind.ofMessage(notice.message()))
                .containsExactly(kind);
    }

    @Test
    void aFewWarningsArePrintedAsTheyAre() {
        add(WarningKind.LINK, "a.md", "The link b leads to no post.");
        add(WarningKind.ATTRIBUTE, "a.md", "The attribute id of <p> was left out.");

        assertThat(printed(false))
                .containsExactly(
                        "warning: a.md:3: The attribute id of <p> was left out.",
                        "warning: a.md:3: The link b leads to no post.");
    }

    @Test
    void harmlessWarningsTakeOneLineAndTheBrokenPostComesLast() {
        add(WarningKind.SYNTAX, "broken.md", "{% a %} shows as typed.");
        for (int i = 0; i < 90; i++) {
            add(
                    WarningKind.ATTRIBUTE,
                    i % 30 + ".md",
                    "The attribute " + (i < 40 ? "target" : "border") + " of <a> was left out.");
        }

        assertThat(printed(false))
                .containsExactly(
                        "warning: These HTML attributes were left out, in 30 files: target, border. --verbose says where.",
                        "The generator's own syntax (1):",
                        "warning: broken.md:3: {% a %} shows as typed.",
                        "Needs attention, the most important first (1 file):",
                        "  broken.md: syntax");
        assertThat(printed(true))
                .filteredOn(line -> line.startsWith("warning: "))
                .hasSize(91);
    }

    @Test
    void frequentWarningsAreCountedButNoneAboutAPrivateFile() {
        for (int i = 0; i < 60; i++) {
            add(WarningKind.LINK, "links-" + i / 2 + ".md", "The link " + i + " leads to no post.");
            add(
                    WarningKind.ofTranslation("The file a is a draft, so it was held back."),
                    "private.md",
                    "File " + i + " was held back.");
        }
        add(WarningKind.FAILED, "failed.md", "It is too large.");

        List<String> lines = printed(false);

        assertThat(lines).filteredOn(line -> line.contains("leads to no post")).hasSize(10);
        assertThat(lines).filteredOn(line -> line.contains("held back")).hasSize(60);
        assertThat(lines)
                .contains("  and 50 more. --verbose lists them all.")
                .containsSequence(
                        "Needs attention, the most important first (32 files):",
                        "  failed.md: not stored",
                        "  private.md: front matter or files (60)",
                        "  links-0.md: links or images (2)")
                .endsWith("  and 12 more. --verbose lists them all.");
    }
}
