package org.devlog.siteimport.syntax.markdown;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.format.text.Html;
import org.devlog.format.text.LinearPattern;
import org.devlog.format.text.Markers;

/**
 * Writes pieces of our Markdown. A piece that must stand on lines of its own is returned as a marked block, which
 * {@link BlockLayout} places later.
 */
public final class Markup {
    /** The body of a post that shows no text. The server does not accept an empty body. */
    public static final String EMPTY_BODY = "<!--more-->\n";

    /** Matches "`" and "```". */
    private static final Pattern BACKTICKS = Pattern.compile("`+");

    /** Captures "abc" in "abc", "https://youtu.be/abc?t=1" and "https://www.youtube.com/watch?v=abc". */
    private static final LinearPattern VIDEO_ID = LinearPattern.compile(
            "(?:.*(?:[?&]v=|youtu\\.be/|/embed/|/shorts/|vimeo\\.com/(?:video/)?))?([\\w-]+)(?:[?&#/].*)?");

    private static final Set<String> CALLOUT_KINDS = Set.of(
            "note",
            "tip",
            "hint",
            "important",
            "warning",
            "caution",
            "danger",
            "error",
            "info",
            "success",
            "question",
            "example",
            "bug",
            "failure",
            "abstract",
            "quote");

    /** Matches "\n \n" in "\n \ntext". */
    private static final Pattern LEADING_BLANK_LINES = Pattern.compile("\\A(?:[ \\t]*+\\n)++");

    /** Matches a character that needs a backslash in an image's alt text, such as "[". */
    private static final Pattern SPECIAL_IN_ALT_TEXT = Pattern.compile("[\\[\\]\\\\`<]");

    /**
     * Matches a character that Markdown would read as syntax: "*" or "[" anywhere, "_" in "_a" but not in "a_b", the
     * ampersand of an entity, and the first "$" in "$5 or $6".
     */
    private static final Pattern SPECIAL_IN_TEXT =
            Pattern.compile("[\\\\`*\\[\\]<~]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w+;)|\\$(?=[^$]*\\$)");

    /** Matches the start of "2. Item" or {@code <img>}. These need a blank line after a callout's first line. */
    private static final Pattern BEFORE_LIST_OR_HTML = Pattern.compile("\\A(?=\\d+[.)] |<)");

    /** Matches "90". */
    private static final Pattern NUMBER = Pattern.compile("\\d+");

    /** Matches a tab or a line break. */
    private static final Pattern WHITESPACE = Pattern.compile("\\s");

    /** A replacement that puts a backslash before the match. */
    private static final String WITH_BACKSLASH = "\\\\$0";

    private Markup() {}

    /** Marks Markdown that must stand on lines of its own. */
    public static String block(String markdown) {
        if (markdown.isBlank()) {
            return "";
        }
        return Markers.BLOCK_START + withoutOuterBlankLines(BlockLayout.place(markdown)) + Markers.BLOCK_END;
    }

    /** Takes away the indentation that all lines share, and the blank lines at both ends. */
    public static String dedented(String text) {
        return withoutOuterBlankLines(text).stripIndent();
    }

    public static String fence(String info, String code) {
        String ticks = "`".repeat(Math.max(3, longestBacktickRun(code) + 1));
        return block(ticks + Text.oneLine(info).replace("`", "") + "\n" + withoutOuterBlankLines(code) + "\n" + ticks);
    }

    public static String code(String text) {
        String ticks = "`".repeat(longestBacktickRun(text) + 1);
        String pad = ticks.length() > 1 ? " " : "";
        return ticks + pad + text + pad + ticks;
    }

    /** Takes the link's text as Markdown. A blank text is replaced by the address. */
    public static String link(String text, String address) {
        return "[" + (text.isBlank() ? escaped(address) : Text.oneLine(text)) + "](" + destination(address) + ")";
    }

    public static String image(String alt, String address) {
        String escapedAlt = SPECIAL_IN_ALT_TEXT.matcher(Text.oneLine(alt)).replaceAll(WITH_BACKSLASH);
        return "![" + escapedAlt + "](" + destination(address) + ")";
    }

    /** Puts a caption, in Markdown, below an image or a linked one. */
    public static String figure(String image, String caption) {
        String words = Text.oneLine(caption);
        String mark = words.replace("\\*", "").contains("*") ? "_" : "*";
        return block(words.isEmpty() ? image : image + "\n" + mark + words + mark);
    }

    /** An unknown kind becomes a note. */
    public static String callout(String kind, String title, String markdown) {
        String name = kind.equalsIgnoreCase("warn") ? "warning" : kind.toLowerCase(Locale.ROOT);
        String label = "[!" + (CALLOUT_KINDS.contains(name) ? name : "note").toUpperCase(Locale.ROOT) + "]";
        String firstLine = title.isBlank() ? label : label + " " + Text.oneLine(title);
        String body = BlockLayout.place(dedented(markdown));
        return quote(firstLine + "\n" + BEFORE_LIST_OR_HTML.matcher(body).replaceFirst("\n"));
    }

    public static boolean isCalloutKind(String name) {
        return CALLOUT_KINDS.contains(name.toLowerCase(Locale.ROOT));
    }

    public static String quote(String markdown) {
        return block(BlockLayout.place(dedented(markdown))
                .lines()
                .map(line -> ("> " + line).stripTrailing() + (line.endsWith("  ") ? "  " : ""))
                .collect(Collectors.joining("\n")));
    }

    public static String details(String summary, String markdown) {
        return block("<details>\n<summary>" + Html.escape(summary.isBlank() ? "Details" : Text.oneLine(summary))
                + "</summary>\n\n" + dedented(markdown) + "\n\n</details>");
    }

    public static String iframe(String address, String title) {
        return block("<iframe src=\"" + Html.escape(address) + "\""
                + (title.isBlank() ? "" : " title=\"" + Html.escape(Text.oneLine(title)) + "\"") + "></iframe>");
    }

    /** Takes a video's id, or any of its addresses. */
    public static String youtube(String video, String title, String start) {
        String query = NUMBER.matcher(start).matches() ? "?start=" + start : "";
        return iframe("https://www.youtube.com/embed/" + videoId(video) + query, title);
    }

    public static String vimeo(String video, String title) {
        return iframe("https://player.vimeo.com/video/" + videoId(video), title);
    }

    /** Escapes plain text, so that it shows unchanged within a line of Markdown. */
    public static String escaped(String text) {
        return SPECIAL_IN_TEXT.matcher(text).replaceAll(WITH_BACKSLASH);
    }

    /** Encodes the characters that would end the address of a Markdown link. */
    public static String destination(String address) {
        String encoded = address.strip()
                .replace(" ", "%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("<", "%3C");
        return WHITESPACE.matcher(encoded).replaceAll("");
    }

    private static String withoutOuterBlankLines(String text) {
        return LEADING_BLANK_LINES.matcher(text).replaceAll("").stripTrailing();
    }

    private static int longestBacktickRun(String text) {
        return BACKTICKS
                .matcher(text)
                .results()
                .mapToInt(run -> run.end() - run.start())
                .max()
                .orElse(0);
    }

    private static String videoId(String video) {
        return VIDEO_ID.matcher(video.strip()).replaceFirst("$1");
    }
}
