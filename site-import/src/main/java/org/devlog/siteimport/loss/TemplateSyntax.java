package org.devlog.siteimport.loss;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.text.Enclosure;

/**
 * Blanks out the parts of an author's file that readers never saw as words, whatever the generator was. To blank out
 * too much is harmless: it only means that fewer words are checked.
 */
final class TemplateSyntax {
    /** Matches the start of <code>{% comment %}</code>, <code>{{&lt; comment &gt;}}</code> or <code>{::comment}</code>. */
    private static final Pattern COMMENT_TAG = Pattern.compile("\\{(?:[{%][-<% ]{0,4}+|::)comment\\b");

    /** Matches "endcomment", "/comment" or <code>{:/}</code>. */
    private static final Pattern COMMENT_END_TAG = Pattern.compile("(?:end|/ ?)comment\\b|\\{:/}");

    /** Matches {@code <!--}. */
    private static final Pattern HTML_COMMENT_START = Pattern.compile("<!--");

    /** Matches {@code -->}. */
    private static final Pattern HTML_COMMENT_END = Pattern.compile("-->");

    /** Matches the "%%" that starts a comment in a vault. */
    private static final Pattern VAULT_COMMENT_START = Pattern.compile("%%");

    /** Matches the next "%%", or the end of the note. */
    private static final Pattern VAULT_COMMENT_END = Pattern.compile("%%|\\z");

    /** Captures "script" in {@code <script}. */
    private static final Pattern HIDDEN_START = Pattern.compile("(?i)<(script|style|noscript|head)\\b");

    /** Captures "script" in {@code </script>}. */
    private static final Pattern HIDDEN_END = Pattern.compile("</(\\w++)>");

    /** Matches the start of a query that becomes a table, {@code ```base}. */
    private static final Pattern QUERY_START = Pattern.compile("``` *+base\\b");

    /** Matches three backticks. */
    private static final Pattern QUERY_END = Pattern.compile("```");

    /** Matches the start of a template tag, <code>{%</code> or <code>{{</code>. */
    private static final Pattern TAG_START = Pattern.compile("\\{[{%]");

    /** Matches the end of a template tag, <code>%}</code> or <code>}}</code>. */
    private static final Pattern TAG_END = Pattern.compile("[}%]}");

    /** Matches the start of a line of JavaScript in MDX, such as "import ". */
    private static final Pattern SCRIPT_START = Pattern.compile("(?m)^(?:import|export) ");

    /** Matches a blank line, or the end of the file. */
    private static final Pattern SCRIPT_END = Pattern.compile("\\n\\n|\\z");

    private static final List<Enclosure> ENCLOSURES = List.of(
            new Enclosure(COMMENT_TAG, COMMENT_END_TAG),
            new Enclosure(HTML_COMMENT_START, HTML_COMMENT_END),
            new Enclosure(HIDDEN_START, HIDDEN_END),
            new Enclosure(QUERY_START, QUERY_END),
            new Enclosure(TAG_START, TAG_END),
            new Enclosure(SCRIPT_START, SCRIPT_END),
            new Enclosure(VAULT_COMMENT_START, VAULT_COMMENT_END));

    /** Matches the list item that Kramdown replaces with the contents, such as "* Contents" above <code>{:toc}</code>. */
    private static final Pattern CONTENTS = Pattern.compile("(?m)^.*+\\n *+\\{: *+toc");

    /** Matches attributes or an expression in braces, such as <code>{: .wide}</code>. */
    private static final Pattern BRACES = Pattern.compile("\\{[^{}]*+}");

    /** Matches an HTML tag or an entity, such as {@code <a href="/">}. */
    private static final Pattern HTML = Pattern.compile("<[/!]?[A-Za-z][^<>]*+>|&#?\\w++;");

    /** Matches a link's target: {@code ](/a)}, {@code [[My note]]}, {@code [[My note|} or {@code [a]: /b}. */
    private static final Pattern TARGET =
            Pattern.compile("(?m)]\\([^()\\n]*+|\\[\\[[^\\[\\]|\\n]*+|^ {0,3}\\[[^]^\\n]++]:.*+");

    /** Matches the name of a container, such as ":::tip". */
    private static final Pattern DIRECTIVE = Pattern.compile(":: ?[\\w-]++");

    /** Matches "*[CPU]:" before the meaning of an abbreviation. */
    private static final Pattern ABBREVIATION = Pattern.compile("\\*\\[[^\\[\\]\\n]++]:");

    private static final List<Pattern> TOKENS =
            List.of(ABBREVIATION, CONTENTS, BRACES, BRACES, HTML, TARGET, DIRECTIVE);

    /** Matches any character but a line break, such as "a". */
    private static final Pattern NOT_LINE_BREAK = Pattern.compile("[^\\n]");

    private TemplateSyntax() {}

    /** Every character that is left keeps its line. */
    static String blankedOut(String body) {
        String text = body;
        for (Enclosure enclosure : ENCLOSURES) {
            text = enclosure.replaceEach(text, found -> blank(found.whole()));
        }
        for (Pattern token : TOKENS) {
            text = token.matcher(text).replaceAll(found -> Matcher.quoteReplacement(blank(found.group())));
        }
        return text;
    }

    private static String blank(String text) {
        return NOT_LINE_BREAK.matcher(text).replaceAll(" ");
    }
}
