package org.devlog.siteimport.syntax.markdown;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.format.markdown.Html;
import org.devlog.format.text.Markers;

/**
 * Writes our Markdown. What has to stand on lines of its own is marked as a block, and {@link #placeBlocks} then gives it
 * the blank lines and the indentation that its place calls for.
 */
public final class Markup {
    /** A post must have some text. This is the text of one that shows none. */
    public static final String NO_TEXT = "<!--more-->\n";

    /** Matches a block that has not been placed yet. */
    public static final Pattern BLOCK =
            Pattern.compile(Markers.BLOCK_START + "[^" + Markers.BLOCK_END + "]*+" + Markers.BLOCK_END);

    private static final Pattern CONTAINERS = Pattern.compile("(?:[ \\t>]|[-*+] |\\d{1,9}[.)] )*+");
    private static final Pattern ITEM = Pattern.compile("[ \\t>]*+(?:[-*+]|\\d{1,9}[.)]|\\[\\^[^]]++]:) .*");
    private static final Pattern BACKTICKS = Pattern.compile("`+");
    private static final Pattern VIDEO_ID = Pattern.compile(
            "(?:.*(?:[?&]v=|youtu\\.be/|/embed/|/shorts/|vimeo\\.com/(?:video/)?))?([\\w-]+)(?:[?&#/].*)?");
    private static final Set<String> CALLOUTS = Set.of(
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

    private Markup() {}

    public static String block(String markdown) {
        return markdown.isBlank()
                ? ""
                : Markers.BLOCK_START
                        + placeBlocks(markdown)
                                .replaceAll("\\A(?:[ \\t]*+\\n)++", "")
                                .stripTrailing()
                        + Markers.BLOCK_END;
    }

    /** Takes away the indentation that all lines share, and the blank lines at both ends. */
    public static String dedented(String text) {
        return text.replaceAll("\\A(?:[ \\t]*+\\n)++", "").stripTrailing().stripIndent();
    }

    public static String fence(String info, String code) {
        String ticks = "`".repeat(Math.max(3, longestTicks(code) + 1));
        return block(ticks + Text.oneLine(info).replace("`", "") + "\n"
                + code.replaceAll("\\A(?:[ \\t]*+\\n)++", "").stripTrailing() + "\n" + ticks);
    }

    public static String code(String text) {
        String ticks = "`".repeat(longestTicks(text) + 1);
        String pad = ticks.length() > 1 ? " " : "";
        return ticks + pad + text + pad + ticks;
    }

    /** The text is Markdown. */
    public static String link(String text, String address) {
        return "[" + (text.isBlank() ? escaped(address) : Text.oneLine(text)) + "](" + destination(address) + ")";
    }

    public static String image(String alt, String address) {
        return "![" + Text.oneLine(alt).replaceAll("[\\[\\]\\\\`<]", "\\\\$0") + "](" + destination(address) + ")";
    }

    /** Puts a caption, in Markdown, below an image or a linked one. */
    public static String figure(String image, String caption) {
        String words = Text.oneLine(caption);
        String mark = words.replace("\\*", "").contains("*") ? "_" : "*";
        return block(words.isEmpty() ? image : image + "\n" + mark + words + mark);
    }

    /** A kind that is not known gives a note. */
    public static String callout(String kind, String title, String markdown) {
        String name = kind.toLowerCase(Locale.ROOT).replaceFirst("^warn$", "warning");
        return quote("[!" + (CALLOUTS.contains(name) ? name : "note").toUpperCase(Locale.ROOT) + "]"
                + (title.isBlank() ? "" : " " + Text.oneLine(title)) + "\n"
                + placeBlocks(dedented(markdown)).replaceFirst("\\A(?=\\d+[.)] |<)", "\n"));
    }

    public static boolean isCalloutKind(String name) {
        return CALLOUTS.contains(name.toLowerCase(Locale.ROOT));
    }

    public static String quote(String markdown) {
        return block(placeBlocks(dedented(markdown))
                .lines()
                .map(line -> ("> " + line).stripTrailing() + (line.endsWith("  ") ? "  " : ""))
                .collect(Collectors.joining("\n")));
    }

    public static String details(String summary, String markdown) {
        return block("<details>\n<summary>" + Html.escape(summary.isBlank() ? "Details" : Text.oneLine(summary))
                + "</summary>\n\n" + dedented(markdown) + "\n\n</details>");
    }

    public static String frame(String address, String title) {
        return block("<iframe src=\"" + Html.escape(address) + "\""
                + (title.isBlank() ? "" : " title=\"" + Html.escape(Text.oneLine(title)) + "\"") + "></iframe>");
    }

    /** Takes a video's id, or any of its addresses. */
    public static String youtube(String video, String title, String start) {
        return frame(
                "https://www.youtube.com/embed/" + videoId(video) + (start.matches("\\d+") ? "?start=" + start : ""),
                title);
    }

    public static String vimeo(String video, String title) {
        return frame("https://player.vimeo.com/video/" + videoId(video), title);
    }

    /** Makes plain text stay as it is within a line of Markdown. */
    public static String escaped(String text) {
        return text.replaceAll(
                "[\\\\`*\\[\\]<~]|(?<![\\p{L}\\p{N}])_|_(?![\\p{L}\\p{N}])|&(?=#?\\w+;)|\\$(?=[^$]*\\$)", "\\\\$0");
    }

    public static String destination(String address) {
        return address.strip()
                .replace(" ", "%20")
                .replace("(", "%28")
                .replace(")", "%29")
                .replace("<", "%3C")
                .replaceAll("\\s", "");
    }

    public static String placeBlocks(String text) {
        StringBuilder placed = new StringBuilder();
        int done = 0;
        for (int start = text.indexOf(Markers.BLOCK_START);
                start >= 0;
                start = text.indexOf(Markers.BLOCK_START, done)) {
            int end = text.indexOf(Markers.BLOCK_END, start);
            if (end < 0) {
                break;
            }
            placed.append(text, done, start);
            done = end + 1;
            while (done < text.length() && text.charAt(done) == ' ') {
                done++;
            }
            place(placed, text.substring(start + 1, end), text.substring(done, Math.min(text.length(), done + 2)));
        }
        return placed.append(text, done, text.length()).toString();
    }

    private static void place(StringBuilder placed, String block, String following) {
        int lineStart = placed.lastIndexOf("\n") + 1;
        String before = placed.substring(lineStart);
        if (before.stripLeading().startsWith("|") || before.endsWith("[")) {
            placed.append(Text.oneLine(block));
            return;
        }
        Matcher containers = CONTAINERS.matcher(before);
        String prefix = containers.lookingAt() ? containers.group() : "";
        String indent = prefix.isBlank() && !isInList(placed, lineStart, prefix.length())
                ? ""
                : prefix.replaceAll("[^>\\s]", " ");
        String blank = "\n" + indent.stripTrailing();
        if (before.length() > prefix.length()) {
            placed.append(blank).append('\n').append(indent);
        } else if (!ITEM.matcher(before).matches()) {
            placed.setLength(lineStart);
            placed.append(followsBlankLine(placed) ? "" : indent.stripTrailing() + "\n")
                    .append(indent);
        }
        placed.append(block.replace("\n", "\n" + indent)).append(after(following, blank, indent));
    }

    private static String after(String following, String blank, String indent) {
        if (following.matches("|\n|\n\n")) {
            return "";
        }
        return following.startsWith("\n") ? blank : blank + "\n" + indent;
    }

    private static boolean followsBlankLine(StringBuilder placed) {
        return placed.length() < 2
                || placed.substring(placed.lastIndexOf("\n", placed.length() - 2) + 1)
                        .matches("[>\\s]*");
    }

    /** Indentation that belongs to no list would turn a block into code. */
    private static boolean isInList(StringBuilder placed, int lineStart, int indent) {
        for (int end = lineStart - 1; indent > 0 && end > 0; ) {
            int start = placed.lastIndexOf("\n", end - 1) + 1;
            String line = placed.substring(start, end);
            if (!line.isBlank() && line.length() - line.stripLeading().length() < indent) {
                return ITEM.matcher(line).matches();
            }
            end = start - 1;
        }
        return false;
    }

    private static int longestTicks(String text) {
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
