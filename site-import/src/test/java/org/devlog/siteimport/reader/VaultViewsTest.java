package org.devlog.siteimport.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.devlog.format.frontmatter.Fields;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of the views of a vault's bases. */
class VaultViewsTest {
    private static final Map<String, String> NOTES = Map.of(
            ".obsidian/app.json", "{}",
            "shelf/Dune.md",
                    "---\ncategories: ['[[Books]]']\nauthor: '[[people/Ada|Ada L]]'\nrating: 10\n---\nSand #fiction/space",
            "shelf/Emma.md", "---\ncategories: ['[[Books]]']\nauthor: ['[[Jane]]', a|b]\nrating: 9\n---\n",
            "shelf/Ulysses.md", "---\ncategories: ['[[Books]]']\n---\nSee [[Ada]]",
            "shelf/Diary.md", "---\ncategories: ['[[Books]]']\ndraft: true\n---\nx",
            "shelf/Later.md", "---\ncategories: ['[[Books]]']\ndate: 2999-01-02\n---\nx",
            "shelf/Ignored.md", "---\ncategories: ['[[Books]]']\n---\n",
            "private/Plan.md", "---\ncategories: ['[[Books]]']\n---\n");

    @TempDir
    Path root;

    private Translated ada(String body, String base) throws IOException {
        for (Map.Entry<String, String> note : NOTES.entrySet()) {
            Files.createDirectories(root.resolve(note.getKey()).getParent());
            Files.writeString(root.resolve(note.getKey()), note.getValue());
        }
        Files.writeString(root.resolve("shelf/Books.base"), base);
        Files.writeString(root.resolve("Ada.md"), body);
        return new SiteReader(root.toRealPath(), true, file -> file.endsWith("Ignored.md")).translate("Ada.md", body);
    }

    private static String bodyOf(Translated sent) {
        return sent.text().substring(Fields.bodyStart(sent.text())).strip();
    }

    @Test
    void aViewIsATableOfTheNotesThatAreNotHidden() throws IOException {
        Translated sent = ada("Before\n![[Books.base#Best]]\nAfter", """
                filters: {and: ['categories.contains(link("Books"))']}
                properties: {file.name: {displayName: Book}, note.rating: {displayName: Stars}}
                views:
                  - {type: table, name: First}
                  - {type: table, name: Best, order: [file.name, author, note.rating], sort: [{property: rating, direction: DESC}]}
                """);
        assertThat(bodyOf(sent).replaceAll(" +\n", "\n")).isEqualTo("""
                Before

                | Book | author | Stars |
                |---|---|---|
                | [Dune](shelf/Dune.md) | [Ada L](Ada.md) | 10 |
                | Emma | Jane, a\\|b | 9 |
                | [Ulysses](shelf/Ulysses.md) |  |  |

                After""");
        assertThat(sent.warnings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      list(author).contains(this)         § Dune
      note.rating > 9                     § Dune
      rating <= 9                         § Emma
      rating != 9                         § Ada Dune Ulysses
      file.name == "Emma"                 § Emma
      !file.name.contains("m")            § Ada Dune Ulysses
      not(empty(rating))                  § Dune Emma
      file.hasLink(this.file)             § Dune Ulysses
      file.hasTag("fiction")              § Dune
      file.inFolder("shelf")              § Dune Emma Ulysses
      file.path != this.file.path         § Dune Emma Ulysses
      """)
    void simpleFiltersChooseTheNotes(String filter, String names) throws IOException {
        Translated sent = ada("```base\nfilters: '" + filter + "'\nviews: [{type: table}]\n```\n", "");
        assertThat(bodyOf(sent).lines().skip(2).map(row -> row.replaceAll("\\(.*\\)|\\W", "")))
                .containsExactly(names.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      views: [{filters: 'last > now() - "60d"'}] § only Obsidian can work out (last > now() - "60d")
      views: [{filters: formula.Cost > 2}]       § only Obsidian can work out (formula.Cost)
      views: [                                   § YAML is broken
      a: b                                       § names no view
      """)
    void aViewThatCannotBeWorkedOutIsLeftOutWithAWarning(String base, String cause) throws IOException {
        Translated sent = ada("Before\n\n![[Books.base]]", base);
        assertThat(bodyOf(sent)).isEqualTo("Before");
        assertThat(sent.warnings())
                .singleElement()
                .asString()
                .startsWith("Line 3: ![[Books.base]] ")
                .contains(cause);
    }

    @Test
    void aFormulasColumnAndAMapAreNamed() throws IOException {
        Translated sent = ada("![[Books.base]]", "views: [{type: map, limit: 1, order: [file.name, formula.Cost]}]");
        assertThat(bodyOf(sent)).isEqualTo("| file name |\n|---|\n| [Ada](Ada.md) |");
        assertThat(sent.warnings()).asString().contains("without formula.Cost", "only Obsidian can draw");
    }
}
