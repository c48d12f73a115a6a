package org.devlog.siteimport.generator.jekyll;

import java.util.Optional;
import java.util.regex.Pattern;
import org.commonmark.node.OrderedList;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.format.text.TextEdits;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.syntax.markdown.Addresses;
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
            Pattern.compile("(?m)^( {0,3}+(?!\\[[^]^\\n]*+]:)\\S.*+\\n)( {0,3}\\[[^]^\\n][^]\\n]*]: +\\S.*)$");

    // A link definition whose address (group 2) has a space or a parenthesis: [paper]: /files/my paper.pdf
    private static final Pattern LOOSE_LINK_DEFINITION = Pattern.compile(
            "(?m)^( {0,3}\\[[^]^\\n][^]\\n]*+]: ++)((?:https?:/)?/[^\\s\"'<()]*+(?! ++\\(| *+$)[ ()][^\\n\"']*+)$");

    // A line such as: *[HTML]: HyperText Markup Language
    private static final Pattern ABBREVIATION = Pattern.compile("(?m)^ {0,3}\\*\\[[^]\\n]+]:.*\\n?");

    // An address in which ")" is escaped and "(" is not: ](/wiki/C_(language%29 in [C](/wiki/C_(language%29)
    private static final Pattern UNBALANCED_PARENTHESIS =
            Pattern.compile("(]\\([^\\s()]*+)\\((?>([^\\s()]*?)(?:%29|\\\\\\)))(?=[^\\s()]*+\\))");

    private Kramdown() {}

    static String toMarkdown(String text, Fields frontMatter) {
        boolean allHtmlHoldsMarkdown = text.contains("parse_block_html=\"true\"");
        Prose prose = Prose.of(withoutParenthesisLists(Prose.ofFencesAndSpans(text)
                .rewrite(rest -> KramdownHtml.rewriteBlocks(rest, allHtmlHoldsMarkdown))
                .markdown()));
        MathDelimiters.rewriteKramdown(prose);
        prose.setFormulasAside()
                .replace(LINK_DEFINITION_BELOW_TEXT, found -> found.group(1) + "\n" + found.group(2))
                .replace(LOOSE_LINK_DEFINITION, found -> found.group(1) + Markup.destination(found.group(2)))
                .replace(ABBREVIATION, found -> "")
                .replace(UNBALANCED_PARENTHESIS, found -> found.group(1) + "%28" + found.group(2) + "%29");
        KramdownTables.rewrite(prose);
        if (text.contains("{:")) {
            KramdownAttributes.rewrite(prose);
        }
        return withImageFolder(BlockLayout.place(prose.keepingTagsInParagraphs().markdown()), frontMatter);
    }

    /** Only "1." starts a list in Kramdown. A line that starts with "1)" is often the end of a sentence in brackets. */
    private static String withoutParenthesisLists(String markdown) {
        TextEdits edits = new TextEdits(markdown);
        Nodes.walk(SourceTree.parse(markdown), node -> {
            if (node.getParent() instanceof OrderedList list && ")".equals(list.getMarkerDelimiter())) {
                edits.insert(markdown.indexOf(')', SourceTree.start(node)), "\\");
            }
        });
        return edits.result();
    }

    /** The Chirpy theme lets a post name a folder, which it puts before each of the post's images. */
    private static String withImageFolder(String markdown, Fields frontMatter) {
        Optional<String> folder = frontMatter.text("media_subpath", "img_path");
        if (folder.isEmpty()) {
            return markdown;
        }
        String prefix = Affixes.withoutSuffix(Markup.destination(folder.get()), "/") + "/";
        return Addresses.rewrite(
                markdown,
                address -> address.isImage() && !Link.leadsElsewhere(address.typed())
                        ? prefix + Affixes.withoutPrefix(address.typed(), "/")
                        : address.typed());
    }
}
