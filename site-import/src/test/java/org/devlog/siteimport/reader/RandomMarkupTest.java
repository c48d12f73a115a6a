package org.devlog.siteimport.reader;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.SampleSite;

/** Gives every generator a post that holds random pieces of markup, most of them unbalanced. */
class RandomMarkupTest {
    private record Post(String site, String path) {}

    private static final List<Post> POSTS = List.of(
            new Post("jekyll/liquid", "_posts/2021-03-04-variables.md"),
            new Post("zola/syntax", "content/heading-ids-and-links.md"),
            new Post("hugo/own-shortcodes", "content/posts/nested.md"),
            new Post("notes/template-syntax", "unknown-variable.md"),
            new Post("eleventy/liquid", "posts/render-with-data.md"),
            new Post("hexo/tags", "source/_posts/codeblock.md"),
            new Post("astro/mdx", "src/content/blog/asides.mdx"),
            new Post("vault/obsidian-syntax", "vault/wikilinks.md"));

    private static final List<String> PIECES = List.of(
            "{{",
            "}}",
            "{% endif %}",
            "{% if a %}{% endif %}",
            "{{< /b >}}",
            "{{< b x=\"y.png\" >}}",
            "{% b() %}",
            "{% end %}",
            "[[",
            "]]",
            "](",
            "{: .a}",
            "$",
            "\\(",
            ":::",
            "<B>",
            "</B>",
            "<div>",
            "`",
            "> ",
            "- ",
            "{% highlight c %}\nx\n{% endhighlight %}",
            // The next two are marker characters, which the translation itself uses.
            "\ufdd0",
            "\ufdd29\ufdd3",
            " ",
            "\n");

    @Property(tries = 150, seed = "13")
    void wordsOutsideTheMarkupSurviveInOrderAndKeepTheirLineNumbers(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        Post post = POSTS.get(random.nextInt(POSTS.size()));
        String markup = randomMarkup(random);
        String text = "---\ntitle: A\ndate: 2021-03-04\n---\nfirst\n\n" + markup + "\n\nlast";

        TranslatedFile translated = SampleSite.open(post.site()).translate(post.path(), text);

        String body = translated.text().substring(Fields.bodyStart(translated.text()));
        assertThat(body.strip()).as(markup).startsWith("first\n").endsWith("\nlast");
        int lastLine = (int) translated.text().lines().count();
        assertThat(translated.lines().get().inFile(lastLine))
                .as(markup)
                .isEqualTo(text.lines().count());
    }

    private static String randomMarkup(Random random) {
        StringBuilder markup = new StringBuilder();
        int count = random.nextInt(12);
        for (int i = 0; i < count; i++) {
            markup.append(PIECES.get(random.nextInt(PIECES.size())));
        }
        return markup.toString();
    }
}
