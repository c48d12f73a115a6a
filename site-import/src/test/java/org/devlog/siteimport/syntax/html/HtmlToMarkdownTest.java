package org.devlog.siteimport.syntax.html;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.markdown.LinkTargets;
import org.devlog.format.markdown.Markdown;
import org.jsoup.Jsoup;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HtmlToMarkdownTest {
    private static String markdownOf(String html) {
        return HtmlToMarkdown.of(HtmlToMarkdown.parse(html));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '§', quoteCharacter = '¬', textBlock = """
      <h2 id="x">A <em>b </em>c</h2><p>d<br>e</p>                               § ## A *b* c {#x}⏎⏎d\\⏎e
      <ol start="3"><li>a<ul><li>b</li></ul></li><li><p>c</p></li></ol>         § 3. a⏎   - b⏎4. c
      <pre><code class="language-go">a &lt; ```</code></pre>                    § ````go⏎a < ```⏎````
      <figure><img src="a b.png" alt="[x]"><figcaption>C</figcaption></figure>  § ![\\[x\\]](a%20b.png)⏎*C*
      <table><tr><th>a|b</th></tr><tr><td>c<br>d</td></tr></table>              § | a\\|b |⏎|---|⏎| c<br>d |
      <p>1. not a list, $5 or $6</p><!--more--><script>a()</script>             § 1\\. not a list, \\$5 or $6⏎⏎<!--more-->
      <p>a<a href="#n">1</a></p><p id="n">Note $latex x_1$</p>                  § a[1](#n)⏎⏎<span id="n"></span>Note $`x_1`$
      """)
    void writesWhatAnAuthorWouldHaveTyped(String html, String markdown) {
        assertThat(markdownOf(html).strip().replace("\n", "⏎")).isEqualTo(markdown);
    }

    @Property(tries = 300, seed = "13")
    void theWordsShowAsTheyDid(@ForAll long seed) {
        Random random = new Random(seed);
        List<String> words = List.of(
                "a",
                "*",
                "_b_",
                "[c](d)",
                "`",
                "&lt;i&gt;",
                "# ",
                "- ",
                "1. ",
                "&amp;amp;",
                "\\",
                "~~",
                "$e$",
                "|",
                "&gt; ",
                "!",
                " ",
                "=");
        List<String> around = List.of(
                "%s",
                "<p>%s</p>",
                "<p>x <em>%s</em> y</p>",
                "<ul><li>%s</li></ul>",
                "<blockquote>%s</blockquote>",
                "<p><code>%s</code></p>",
                "<p><a href=\"/z\">%s</a></p>");
        String text = IntStream.rangeClosed(0, random.nextInt(5))
                .mapToObj(i -> words.get(random.nextInt(words.size())))
                .collect(Collectors.joining());
        String html = around.get(random.nextInt(around.size())).formatted(text);
        String shown = Markdown.render(markdownOf(html), "", LinkTargets.AS_WRITTEN, false)
                .html();
        assertThat(Jsoup.parse(shown).text())
                .as(html)
                .isEqualTo(Jsoup.parse(html).text());
    }
}
