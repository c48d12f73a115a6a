package org.devlog.format.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.format.markdown.model.LinkTargets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.parser.Parser;

/**
 * A sanitiser can be fooled by HTML that is read in one way when it is checked, and in another way in the page. This
 * test mixes the pieces of such attacks, puts the output into a page, and parses that page again.
 */
class SafeOutputPropertyTest {
    private static final List<String> TAGS = List.of(("svg math mtext mglyph annotation-xml foreignObject desc title"
                    + " noscript noembed noframes template textarea xmp plaintext style script iframe select option form"
                    + " button object article body image table caption colgroup tr td a b p div ul li dd h1 pre video")
            .split(" "));

    private static final List<String> OTHER_PIECES = List.of(
            "<img src=x onerror=run()>",
            "&lt;img src=x onerror=run()&gt;",
            "<p title=\"</noscript><img src=x onerror=run()>\">",
            "<g id=\"</title></style><img src=x onerror=run()>\">",
            "<a href=\"java&#9;script:run()\">",
            "<a href=' javascript:run()' =\"x\">",
            "<a href=\"data:text/html,run()\">",
            "<use href=\"javascript:run()\"/>",
            "<set attributeName=href to=javascript:run() />",
            "<svg onload=run()>",
            "<svg width=1><title>",
            "</title></svg>",
            "<annotation-xml encoding=\"text/html\">",
            "<input autofocus onfocus=run() type=checkbox>",
            "<video poster=javascript:run() style=a>",
            "<wbr data-own=0>",
            "<a id=\"",
            "\">",
            "<!--",
            "-->",
            "--!>",
            "<![CDATA[",
            "]]>",
            "<?",
            "<",
            "`",
            "word ",
            "\n",
            "\n\n",
            "\n\n- ");

    /** These lists are written out here, so that a mistake in the allow-list cannot also change the test. */
    private static final Set<String> HTML_ELEMENTS =
            Set.of("a b p div ul li dd h1 pre code video table caption colgroup tbody tr td img input wbr".split(" "));

    private static final Set<String> DRAWING_ELEMENTS = Set.of("svg", "title", "desc", "g", "use");

    private static final Set<String> ATTRIBUTES = Set.of(("id title class href src alt loading decoding tabindex type"
                    + " disabled aria-label controls preload width data-own")
            .split(" "));

    @Property(seed = "7", tries = 2000)
    void theOutputParsedAgainHoldsOnlyWhatIsAllowed(@ForAll long seed) {
        String markdown = randomPost(new Random(seed));
        String html =
                Markdown.render(markdown, "", LinkTargets.AS_WRITTEN, false).html();
        String story = markdown + "\ngave\n" + html;

        Element body = Jsoup.parse("<!doctype html><div>" + html + "</div><hr>").body();

        assertThat(body.childNodes())
                .as(story)
                .extracting(node -> node.nodeName())
                .containsExactly("div", "hr");
        assertThat(body.nodeStream(Comment.class)).as(story).isEmpty();
        for (Element element : body.child(0).getAllElements()) {
            assertThat(isAllowed(element))
                    .as("%s in %s", element.tagName(), story)
                    .isTrue();
            assertThat(element.attributes()).as(story).allMatch(SafeOutputPropertyTest::isAllowed);
        }
    }

    private static String randomPost(Random random) {
        StringBuilder markdown = new StringBuilder(random.nextBoolean() ? "<div>" : "");
        List<String> tags = random.ints(5, 0, TAGS.size()).mapToObj(TAGS::get).toList();
        for (int i = random.nextInt(25); i >= 0; i--) {
            String tag = tags.get(random.nextInt(tags.size()));
            markdown.append(
                    switch (random.nextInt(5)) {
                        case 0 -> "<" + tag + ">";
                        case 1 -> "<" + tag + " id=a>";
                        case 2 -> "</" + tag + ">";
                        default -> OTHER_PIECES.get(random.nextInt(OTHER_PIECES.size()));
                    });
        }
        return markdown.toString();
    }

    private static boolean isAllowed(Element element) {
        if (element.closest("svg") != null) {
            return DRAWING_ELEMENTS.contains(element.normalName());
        }
        return element.tag().namespace().equals(Parser.NamespaceHtml) && HTML_ELEMENTS.contains(element.normalName());
    }

    private static boolean isAllowed(Attribute attribute) {
        String value = attribute.getValue().toLowerCase(Locale.ROOT);
        boolean isAddress =
                attribute.getKey().equals("href") || attribute.getKey().equals("src");
        return ATTRIBUTES.contains(attribute.getKey())
                && (!isAddress || !value.contains(":") || value.startsWith("data:image/"));
    }
}
