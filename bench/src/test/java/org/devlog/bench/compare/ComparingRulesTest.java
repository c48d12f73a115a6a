package org.devlog.bench.compare;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ComparingRulesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            words      | <p>one two</p>                       | <p>one</p>
            words      | <p>one</p>                           | <p>Note</p><p>one</p>
            words      | <p>one two</p>                       | <p>two one</p>
            words      | <p>a – b</p>                         | <p>a -- b</p>
            words      | <p>“a”</p>                           | <p>"a"</p>
            words      | <p>a <b>b</b></p>                    | <p>a<b>b</b></p>
            words      | <h1>Other</h1><p>a</p>               | <p>a</p>
            images     | <img src=/a.png>                     | <p></p>
            images     | <img src=/a.png>                     | <img src=/b.png>
            images     | <img src=/a.png>                     | <img src=/images/0f><img src=/images/1f>
            code       | <pre>a&#10;  b</pre>                 | <pre>a&#10;b</pre>
            code       | <pre>a&#10;b</pre>                   | <pre>a</pre><pre>b</pre>
            tables     | <table><tr><td>a<td>b</table>        | <table><tr><td>a<tr><td>b</table>
            list items | <ul><li>a<ul><li>b</ul></ul>         | <ul><li>a<li>b</ul>
            list items | <ol><li>a</ol>                       | <ul><li>a</ul>
            """)
    void aDifferenceInAnyPartMakesAPostWrong(String part, String original, String ours) {
        assertThat(differences(original, ours)).singleElement().asString().startsWith(part + ":");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            <p>a&nbsp;<i>b</i></p><p>c</p>                      | <div>a  <em>b</em><br>c</div>
            <h1>The title!</h1><p>a</p>                         | <p>a</p>
            <p>a<script>b()</script><!-- c --></p>              | <p>a</p>
            <p>\\(x^2\\)</p>                                    | <span class=math>$x^2$</span>
            <p>a<sup><a class=footnote>1</a></sup></p>          | <p>a<sup class=footnote-ref>2</sup></p>
            <iframe src=https://v.example></iframe>             | <a class=embed data-frame=x>Play the video</a>
            <div class=mermaid>graph TD</div>                   | <pre><code class=language-mermaid>graph TD</code></pre>
            <img src="/img/My%20cat.png?w=1"><img src=b.png>    | <img src="../My_cat.png"><img src=/images/0f3a/640>
            <table class=lntable><tr><td><pre>1</pre><td><pre><b>a</b> </pre></table> | <pre><code>a&#10;</code></pre>
            <table><tr><td>a</table>                            | <table><tr><th></th><tr><td>a</table>
            """)
    void markupThatReadersDoNotSeeMakesNoDifference(String original, String ours) {
        assertThat(differences(original, ours)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            words  | {}                                                              | false
            words  | {"warnings": [{"message": "The text is missing."}]}             | true
            page   | {"error": {"message": "It is too large."}}                      | true
            words  | {"warnings": [{"message": "The attribute class was left out."}]} | false
            words  | {"warnings": [{"message": "<font> was left out."}]}             | false
            words  | {"brokenLinks": [{"message": "/a leads nowhere."}]}             | false
            images | {"brokenLinks": [{"message": "/a.png leads nowhere."}]}         | true
            """)
    void onlyAWarningThatAsksForALookCounts(String difference, String result, boolean warned)
            throws JsonProcessingException {
        assertThat(Outcome.of("a.md", List.of(difference), new ObjectMapper().readTree(result))
                        .warned())
                .isEqualTo(warned);
    }

    @Test
    void theSharesAreOfAllPosts() {
        List<Outcome> outcomes = List.of(
                new Outcome("a.md", List.of(), false),
                new Outcome("b.md", List.of(), true),
                new Outcome("c.md", List.of("words"), true),
                new Outcome("d.md", List.of("words"), false));

        assertThat(Compare.summaryOf(outcomes)).isEqualTo("4 posts, 2 right (50.0%), 1 wrong with no warning (25.0%).");
    }

    private static List<String> differences(String original, String ours) {
        return Content.of(ours, "The title").differencesFrom(Content.of(original, "The title"));
    }
}
