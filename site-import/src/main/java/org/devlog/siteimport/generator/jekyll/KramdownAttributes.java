package org.devlog.siteimport.generator.jekyll;

import static java.util.Objects.requireNonNullElse;

import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Enclosure;
import org.devlog.format.text.Html;
import org.devlog.format.text.Markers;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;

/**
 * Rewrites Kramdown's attribute lists, such as {@code {: .note #intro}}. An image's width, a callout's class and a
 * block's id are kept in a form that our Markdown knows. All other attributes are removed.
 */
final class KramdownAttributes {
    // An attribute list, with its contents as a group: {: .wide width="50"}
    private static final String ATTRIBUTES = "\\{:(?!:)((?:[^{}\\n\"]++|\"[^\"\\n]*+\")*+)}";

    // The list item that Kramdown replaces with a table of contents:
    //   * Contents
    //   {:toc}
    private static final Pattern TABLE_OF_CONTENTS =
            Pattern.compile("(?m)^ *(?:[-*+]|\\d+\\.) .*\\n *\\{: *toc\\b.*\\n?");

    /** Matches <code>{::comment}</code>. */
    private static final Pattern COMMENT_START = Pattern.compile("\\{::comment}");

    /** Matches <code>{:/comment}</code> and <code>{:/}</code>. */
    private static final Pattern COMMENT_END = Pattern.compile("\\{:/(?:comment)?}");

    private static final Enclosure COMMENT = new Enclosure(COMMENT_START, COMMENT_END);

    // The tag of another extension: {::options a="b" /}, {::nomarkdown} or {:/nomarkdown}
    private static final Pattern EXTENSION =
            Pattern.compile("\\{::(?:options|nomarkdown)(?:[^{}]++|\\{(?!::))*+}|\\{:/(?:nomarkdown)?}");

    // An image with attributes, unless a caption in italics is on the next line: ![Chart](a.png "Title"){: width="50"}
    // The groups are the alt text, the address, the title and the attributes.
    private static final Pattern IMAGE_WITH_ATTRIBUTES =
            Pattern.compile("!\\[((?:[^]!\\n]++|!(?!\\[))*+)]\\(([^()\\n\"]+?)(?:(?<! ) ++\"([^\"\\n]*+)\")?\\)"
                    + ATTRIBUTES + "(?!\\n[*_])");

    // Up to 50 lines (group 1), with attributes (group 2) on the line below them:
    //   > Be careful.
    //   {: .warning}
    private static final Pattern BLOCK_WITH_ATTRIBUTES =
            Pattern.compile("(?m)^((?:[^\\s{].*+\\n){1,50}+) *" + ATTRIBUTES + " *$");

    // A line that holds only attributes, also inside a quotation: > {: .small}
    private static final Pattern LINE_OF_ATTRIBUTES = Pattern.compile("(?m)^[ >]*" + ATTRIBUTES + " *(?:\\n|\\z)");

    // Attributes after a link, emphasis, a tag, code or a list marker, or at a line's start: [a](b){:target="_blank"}
    private static final String AFTER_INLINE_MARKUP =
            "(?<=[)\\]*_>" + Markers.SET_ASIDE_END + "]|^|[-*+.] )" + ATTRIBUTES;

    // A class or an id at the end of a line that is not a heading: Some text {: .small}
    private static final String AT_END_OF_LINE = " \\{: [.#][^{}\\n]*}$(?<!^#.{0,500})";

    private static final Pattern INLINE_ATTRIBUTES =
            Pattern.compile("(?m)" + AFTER_INLINE_MARKUP + "|" + AT_END_OF_LINE);

    // A class that themes show as a callout: .prompt-tip or .notice--tip (kind in group 1), .tip (group 2), or .notice
    private static final Pattern CALLOUT_CLASS = Pattern.compile(
            "\\.(?:(?:prompt|notice|alert|callout|box|block)-+(\\w+)|notice\\b|(note|tip|warning|important|danger|info)\\b)");

    // An id among attributes: #intro
    private static final Pattern ID = Pattern.compile("(?:^|\\s)#([\\w:.-]+)");

    // A style that sets a width (group 1): style="float: left; width: 300px"
    private static final Pattern STYLE_WITH_WIDTH =
            Pattern.compile("style=\"(?>[^\"]*?(?<![-\\w])width: *+(\\d++%?))[^\"]*+\"");

    // 300 or 50%
    private static final Pattern WIDTH = Pattern.compile("\\d+%?");

    // The "> " at the start of a quoted line.
    private static final Pattern QUOTE_MARKER = Pattern.compile("(?m)^> ?");

    // ## Setup
    private static final Pattern HEADING = Pattern.compile("#{1,6} .*");

    private KramdownAttributes() {}

    static void rewrite(Prose prose) {
        prose.replace(TABLE_OF_CONTENTS, found -> "")
                .replace(COMMENT, found -> "")
                .replace(EXTENSION, found -> "")
                .replace(IMAGE_WITH_ATTRIBUTES, KramdownAttributes::imageWithWidth)
                .replace(
                        BLOCK_WITH_ATTRIBUTES,
                        found -> applyToBlock(found.group(1).stripTrailing(), found.group(2), prose))
                .replace(LINE_OF_ATTRIBUTES, found -> "")
                .replace(INLINE_ATTRIBUTES, found -> "");
    }

    /** Markdown cannot give an image a width, so such an image becomes HTML. Any other image is not changed. */
    private static String imageWithWidth(MatchResult image) {
        String attributes = STYLE_WITH_WIDTH.matcher(image.group(4)).replaceAll("width=$1");
        String width = Arguments.of(attributes).named("width", "w").replace("px", "");
        if (!WIDTH.matcher(width).matches()) {
            return image.group();
        }
        String source = Html.escape(Markup.destination(image.group(2)));
        return "<img src=\"" + source + "\" alt=\"" + Html.escape(image.group(1)) + "\" width=\"" + width + "\">";
    }

    /** Attributes below a block can make it a callout, or give it an id. */
    private static String applyToBlock(String block, String attributes, Prose prose) {
        Matcher callout = CALLOUT_CLASS.matcher(attributes);
        if (callout.find()) {
            String kind = requireNonNullElse(callout.group(1), requireNonNullElse(callout.group(2), ""));
            String text = QUOTE_MARKER.matcher(block).replaceAll("");
            return Markup.callout(kind, "", prose.restored(text));
        }
        Matcher id = ID.matcher(attributes);
        return id.find() ? withId(block, id.group(1)) : block;
    }

    private static String withId(String block, String id) {
        if (HEADING.matcher(block).matches()) {
            return block + " {#" + id + "}";
        }
        boolean isParagraph = Character.isLetter(block.charAt(0));
        return "<span id=\"" + id + "\"></span>" + (isParagraph ? "" : "\n\n") + block;
    }
}
