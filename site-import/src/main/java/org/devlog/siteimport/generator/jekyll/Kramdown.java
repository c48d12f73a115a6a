package org.devlog.siteimport.generator.jekyll;

import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Turns Kramdown, which is Jekyll's dialect of Markdown, into ours. */
final class Kramdown {
    // A line of text (group 1), and right below it a link definition (group 2). CommonMark needs a blank line between.
    //   Read the [paper].
    //   [paper]: /paper.pdf
    private static final Pattern LINK_DEFINITION_BELOW_TEXT =
            Pattern.compile("(?m)^( {0,3}[^\\s\\[].*\\n)( {0,3}\\[[^]^\\n][^]\\n]*]: +\\S.*)$");

    // A link definition whose address (group 2) has a space: [paper]: /files/my paper.pdf
    private static final Pattern LINK_DEFINITION_WITH_SPACE =
            Pattern.compile("(?m)^( {0,3}\\[[^]^\\n][^]\\n]*]: +)((?:https?:/)?/[^\\s\"'<(]*+ [^\\n\"'(]*?\\S) *$");

    // A line such as: *[HTML]: HyperText Markup Language
    private static final Pattern ABBREVIATION = Pattern.compile("(?m)^ {0,3}\\*\\[[^]\\n]+]:.*\\n?");

    // The first row of a table (group 1), when the next row is not a separator such as |---|---|.
    //   | a | b |
    //   | c | d |
    private static final Pattern TABLE_WITHOUT_HEADER =
            Pattern.compile("(?m)(?<![^\\n]\\n)^(\\|.*\\|) *\\n(?=\\|.*[^-:|+\\s])");

    // The text of one cell, which may hold an escaped bar: " a\|b " in | a\|b | c |
    private static final Pattern CELL_TEXT = Pattern.compile("(?:\\\\\\||[^|])++");

    // An address in which ")" is escaped and "(" is not: ](/wiki/C_(language%29 in [C](/wiki/C_(language%29)
    private static final Pattern UNBALANCED_PARENTHESIS =
            Pattern.compile("(]\\([^\\s()]*+)\\((?>([^\\s()]*?)(?:%29|\\\\\\)))(?=[^\\s()]*+\\))");

    // What comes before an image's address that has no host: ![Chart]( in ![Chart](a.png), or src=" in src="a.png"
    private static final Pattern LOCAL_IMAGE_START =
            Pattern.compile("(!\\[(?:[^]!\\n]++|!(?!\\[))*+]\\(|src=[\"'])(?!\\w+:|//)/?");

    private Kramdown() {}

    static String toMarkdown(String text, Fields frontMatter) {
        boolean allHtmlHoldsMarkdown = text.contains("parse_block_html=\"true\"");
        Prose prose = Prose.of(Prose.ofFencesAndSpans(text)
                .rewrite(rest -> KramdownHtml.rewriteBlocks(rest, allHtmlHoldsMarkdown))
                .markdown());
        MathDelimiters.rewriteKramdown(prose);
        prose.setFormulasAside()
                .replace(LINK_DEFINITION_BELOW_TEXT, found -> found.group(1) + "\n" + found.group(2))
                .replace(LINK_DEFINITION_WITH_SPACE, found -> found.group(1) + Markup.destination(found.group(2)))
                .replace(ABBREVIATION, found -> "")
                .replace(TABLE_WITHOUT_HEADER, found -> emptyHeaderFor(found.group(1)) + found.group())
                .replace(UNBALANCED_PARENTHESIS, found -> found.group(1) + "%28" + found.group(2) + "%29");
        addImageFolder(prose, frontMatter);
        if (text.contains("{:")) {
            KramdownAttributes.rewrite(prose);
        }
        return BlockLayout.place(prose.keepingTagsInParagraphs().markdown());
    }

    /** Our Markdown has no tables without a header. Returns an empty header and a separator, as wide as the row. */
    private static String emptyHeaderFor(String row) {
        String bars = CELL_TEXT.matcher(row).replaceAll("");
        String header = "|" + " |".repeat(bars.length() - 1);
        String separator = CELL_TEXT.matcher(row).replaceAll("---");
        return header + "\n" + separator + "\n";
    }

    /** The Chirpy theme lets a post name a folder, which it puts before each of the post's images. */
    private static void addImageFolder(Prose prose, Fields frontMatter) {
        Optional<String> folder = frontMatter.text("media_subpath", "img_path");
        if (folder.isPresent()) {
            String prefix = Affixes.withoutSuffix(folder.get(), "/") + "/";
            prose.replace(LOCAL_IMAGE_START, found -> found.group(1) + prefix);
        }
    }
}
