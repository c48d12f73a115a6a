package org.devlog.siteimport.syntax.shortcode;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShortcodeGuessTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            liteyoutube | abc start=5           | <iframe src="https://www.youtube.com/embed/abc?start=5"></iframe>
            video       | provider=vimeo id=12  | <iframe src="https://player.vimeo.com/video/12"></iframe>
            gist        | ada 1f2e              | [The code, on GitHub Gist](https://gist.github.com/ada/1f2e)
            tweet       | user=ada id=12        | [A post on X](https://x.com/ada/status/12)
            tweet       | ada 12                | [A post on X](https://x.com/i/status/12)
            instagram   | abc                   | [A post on Instagram](https://www.instagram.com/p/abc)
            """)
    void anEmbedBecomesAFrameOrALink(String name, String arguments, String markdown) {
        assertThat(EmbedShortcodes.markdownOf(name, Arguments.of(arguments)).map(BlockLayout::place))
                .contains(markdown);
    }

    @Test
    void aPictureKeepsItsAltTextItsLinkAndItsCaption() {
        assertThat(media("img", "a.png \"A cat\" dark=b.png link=/cats", "Asleep"))
                .contains("[![A cat](a.png)](/cats)\n*Asleep*");
    }

    @Test
    void anAddressWithoutAnExtensionIsAPictureOnlyInAShortcodeForPictures() {
        assertThat(media("photo", "src=https://example.com/1", "")).contains("![](https://example.com/1)");
        assertThat(media("button", "src=https://example.com/1", "")).isEmpty();
    }

    @Test
    void theNameOfAContainerDecidesWhatItBecomes() {
        assertThat(container("quote", "author=Ada", "Text")).contains("> Text\n>\n> — Ada");
        assertThat(container("admonition", "warn Careful true", "Text")).contains("> [!WARNING] Careful\n> Text");
        assertThat(container("fold", "More", "Text"))
                .contains("<details>\n<summary>More</summary>\n\nText\n\n</details>");
        assertThat(container("code", "go", "x")).contains("```go\nx\n```");
        assertThat(container("mermaid", "", "graph")).contains("```mermaid\ngraph\n```");
        assertThat(container("katex", "", "x")).contains("$`x`$");
        assertThat(container("tab", "Linux", "Text")).contains("**Linux**\n\nText");
        assertThat(container("center", "", "Text")).isEmpty();
    }

    @Test
    void codeAndFormulasThatHaveDelimitersGetNoMore() {
        assertThat(container("code", "", "```\nx\n```")).isEmpty();
        assertThat(container("math", "", "$x$")).isEmpty();
    }

    private static Optional<String> media(String name, String arguments, String inner) {
        return MediaShortcodes.markdownOf(name, Arguments.of(arguments), inner).map(BlockLayout::place);
    }

    private static Optional<String> container(String name, String arguments, String inner) {
        return ContainerShortcodes.markdownOf(name, Arguments.of(arguments), inner)
                .map(BlockLayout::place);
    }
}
