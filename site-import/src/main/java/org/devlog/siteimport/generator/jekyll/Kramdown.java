package org.devlog.siteimport.generator.jekyll;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Html;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Rewrites what Kramdown, which is Jekyll's Markdown, reads differently. */
final class Kramdown {
    private static final String ATTRIBUTES = "\\{:(?!:)((?:[^{}\\n\"]++|\"[^\"\\n]*+\")*+)}";
    private static final Pattern CONTENTS = Pattern.compile("(?m)^ *(?:[-*+]|\\d+\\.) .*\\n *\\{: *toc\\b.*\\n?");
    private static final Pattern EXTENSION = Pattern.compile(
            "(?s)\\{::comment}.*?\\{:/(?:comment)?}|\\{::(?:options[^}]*|nomarkdown[^}]*)}|\\{:/(?:nomarkdown)?}");
    private static final Pattern ABBREVIATION = Pattern.compile("(?m)^ {0,3}\\*\\[[^]\\n]+]:.*\\n?");
    private static final Pattern SIZED_IMAGE =
            Pattern.compile("!\\[([^]\\n]*)]\\(([^()\\n\"]+?)(?: +\"([^\"\\n]*)\")?\\)" + ATTRIBUTES + "(?!\\n[*_])");
    private static final Pattern MARKED_BLOCK =
            Pattern.compile("(?m)^((?:[^\\s{].*+\\n){1,50}+) *" + ATTRIBUTES + " *$");
    private static final Pattern OWN_LINE = Pattern.compile("(?m)^[ >]*" + ATTRIBUTES + " *(?:\\n|\\z)");
    private static final Pattern IN_A_LINE = Pattern.compile("(?m)(?<=[)\\]*_>" + Markers.SET_ASIDE_END + "]|^|[-*+.] )"
            + ATTRIBUTES + "| \\{: [.#][^{}\\n]*}$(?<!^#.{0,500})");
    private static final Pattern CALLOUT = Pattern.compile(
            "\\.(?:(?:prompt|notice|alert|callout|box|block)-+(\\w+)|notice\\b|(note|tip|warning|important|danger|info)\\b)");
    private static final Pattern DEFINITION =
            Pattern.compile("(?m)^( {0,3}[^\\s\\[].*\\n)( {0,3}\\[[^]^\\n][^]\\n]*]: +\\S.*)$");
    private static final Pattern SPACED_DEFINITION =
            Pattern.compile("(?m)^( {0,3}\\[[^]^\\n][^]\\n]*]: +)((?:https?:/)?/[^\\s\"'<(]*+ [^\\n\"'(]*?\\S) *$");
    private static final Pattern OPEN_BRACKET =
            Pattern.compile("(]\\([^\\s()]*+)\\(([^\\s()]*?)(?:%29|\\\\\\))(?=[^\\s()]*+\\))");
    private static final Pattern HEADLESS_TABLE =
            Pattern.compile("(?m)(?<![^\\n]\\n)^(\\|.*\\|) *\\n(?=\\|.*[^-:|+\\s])");
    private static final Pattern RELATIVE_IMAGE = Pattern.compile("(!\\[[^]\\n]*]\\(|src=[\"'])(?!\\w+:|//)/?");

    private Kramdown() {}

    static String toMarkdown(String text, Fields keys) {
        String joined = Prose.withIndented(text)
                .rewrite(rest -> KramdownHtml.joinBlocks(rest, text.contains("parse_block_html=\"true\"")))
                .markdown();
        Prose prose = Prose.of(joined);
        MathDelimiters.rewriteKramdown(prose);
        prose.withoutFormulas()
                .replace(DEFINITION, found -> found.group(1) + "\n" + found.group(2))
                .replace(SPACED_DEFINITION, found -> found.group(1) + Markup.destination(found.group(2)))
                .replace(ABBREVIATION, found -> "")
                .replace(
                        HEADLESS_TABLE,
                        row -> row.group(1)
                                        .replaceAll("\\\\\\||[^|]", "")
                                        .replace("||", "| |")
                                        .replace("||", "| |") + "\n"
                                + row.group(1).replaceAll("(?:\\\\\\||[^|])++", "---") + "\n" + row.group())
                .replace(OPEN_BRACKET, found -> found.group(1) + "%28" + found.group(2) + "%29");
        // The Chirpy theme puts this folder before each of a post's images.
        keys.text("media_subpath", "img_path")
                .ifPresent(folder ->
                        prose.replace(RELATIVE_IMAGE, found -> found.group(1) + folder.replaceFirst("/$", "") + "/"));
        if (text.contains("{:")) {
            prose.replace(CONTENTS, found -> "")
                    .replace(EXTENSION, found -> "")
                    .replace(SIZED_IMAGE, Kramdown::sized)
                    .replace(MARKED_BLOCK, found -> marked(prose, found))
                    .replace(OWN_LINE, found -> "")
                    .replace(IN_A_LINE, found -> "");
        }
        return Markup.placeBlocks(prose.keepingTagsInParagraphs().markdown());
    }

    private static String sized(MatchResult image) {
        Arguments given = Arguments.of(
                image.group(4).replaceAll("style=\"[^\"]*?(?<![-\\w])width: *(\\d+%?)(?:px)?[^\"]*\"", "width=$1"));
        String width = given.named("width", "w").replace("px", "");
        return !width.matches("\\d+%?")
                ? image.group()
                : "<img src=\"" + Html.escape(Markup.destination(image.group(2))) + "\" alt=\""
                        + Html.escape(image.group(1)) + "\" width=\"" + width + "\">";
    }

    /** Attributes below a block can make it a callout, or give it an id. */
    private static String marked(Prose prose, MatchResult found) {
        String block = found.group(1).stripTrailing();
        Matcher callout = CALLOUT.matcher(found.group(2));
        if (callout.find()) {
            return Markup.callout(
                    requireNonNullElse(callout.group(1), requireNonNullElse(callout.group(2), "")),
                    "",
                    prose.restored(block.replaceAll("(?m)^> ?", "")));
        }
        Matcher id = Pattern.compile("(?:^|\\s)#([\\w:.-]+)").matcher(found.group(2));
        return id.find() ? withId(block, id.group(1)) : block;
    }

    private static String withId(String block, String id) {
        if (block.matches("#{1,6} .*")) {
            return block + " {#" + id + "}";
        }
        return "<span id=\"" + id + "\"></span>" + (Character.isLetter(block.charAt(0)) ? "" : "\n\n") + block;
    }
}
