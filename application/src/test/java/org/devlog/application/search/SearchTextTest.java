package org.devlog.application.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.application.storage.SearchIndex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SearchTextTest {
    private static String marked(List<SearchText.Piece> pieces) {
        return pieces.stream()
                .map(piece -> piece.hit() ? "[" + piece.text() + "]" : piece.text())
                .collect(Collectors.joining());
    }

    @ParameterizedTest
    @CsvSource({
        "deploying cafe, We Deployed the Café., We [Deployed] the [Café].",
        "c++, C and C++, C and [C++]",
        "数据, 我们的数据库, 我们的[数据]库",
        "migr, a migration, a [migration]"
    })
    void marksWhatMatched(String typed, String text, String expected) {
        assertThat(marked(new SearchText(typed).snippet(text))).isEqualTo(expected);
    }

    @Test
    void aSnippetPrefersThePhraseToItsSingleWords() {
        String text = "ahead " + "hay ".repeat(500) + "write, ahead";
        assertThat(marked(new SearchText("\"write ahead\"").snippet(text)))
                .startsWith("…hay")
                .endsWith("[write], [ahead]");
    }

    @Test
    void aSnippetSurroundsTheFirstMatch() {
        String snippet = marked(new SearchText("needle").snippet("hay ".repeat(500) + "needle" + " hay".repeat(500)));
        assertThat(snippet)
                .startsWith("…hay")
                .contains("[needle]")
                .endsWith("hay…")
                .hasSizeLessThan(230);
    }

    @Property(seed = "6", tries = 500)
    void anyTextGivesPlainTermsAndLosesNothingWhenMarked(@ForAll String typed) {
        SearchText search = new SearchText(typed);
        assertThat(search.terms()).allMatch(term -> term.word().matches("[\\p{L}\\p{M}\\p{N}+#]+"));
        assertThat(search.highlight(typed).stream().map(SearchText.Piece::text).collect(Collectors.joining()))
                .isEqualTo(typed);
        List<String> indexed = List.of(Words.toIndex(typed).split(" "));
        assertThat(search.terms()).allMatch(term -> indexed.stream().anyMatch(term::matches));
    }

    @ParameterizedTest
    @CsvSource({
        "كتب, كَتَبَ",
        "كَتَبَ, كتب",
        "كتب, كتـــب",
        "احمد, أَحْمَد",
        "هذا, هٰذَا",
        "كتاب, کتاب",
        "שלום, שָׁלוֹם",
        "בראשית, בְּרֵאשִׁ֖ית",
        "ܫܠܡܐ, ܫܠܳܡܳܐ",
        "замок, за́мок",
        "किताब, यह किताब है"
    })
    void aWordIsFoundWithOrWithoutItsOptionalMarks(String typed, String text) {
        assertThat(finds(typed, text)).isTrue();
        assertThat(marked(new SearchText(typed).snippet(text))).contains("[");
    }

    @ParameterizedTest
    @CsvSource({"कम, काम", "काम, कम", "दिन, दान", "कल, कुल", "பல், பால்", "かき, かぎ", "バス, パス", "ป่า, ป้า", "سال, سئل"})
    void aMarkThatMakesAnotherWordCounts(String typed, String text) {
        assertThat(finds(typed, text)).isFalse();
    }

    @Test
    void aPhraseDoesNotEndBeforeAVowelSign() {
        assertThat(new SearchText("\"बहुत कम\"").exact().phrasesAreIn("बहुत कमी"))
                .isFalse();
    }

    private static boolean finds(String typed, String text) {
        List<String> indexed = List.of(Words.toIndex(text).split(" "));
        List<SearchIndex.Term> terms = new SearchText(typed).terms();
        return !terms.isEmpty()
                && terms.stream().allMatch(term -> indexed.stream().anyMatch(term::matches));
    }
}
