package org.devlog.siteimport.syntax.liquid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One tag of a template language, and where it lies in its text.
 *
 * @param name empty for a closing tag that closes whatever is open
 * @param arguments as typed
 */
public record TemplateTag(int start, int end, Kind kind, String name, String arguments) {
    /** What a tag does. */
    public enum Kind {
        /** A tag that has inner text if a closing tag follows it. */
        OPENING,
        CLOSING,
        /** A tag that never has inner text. */
        SINGLE,
        /** An expression such as {@code {{ page.title }}}. */
        OUTPUT,
        /** Text that is not run, such as a raw block. The text is in {@code arguments}. */
        LITERAL
    }

    /** Splits "include a.html" into "include" and the rest. The name of an inline comment is "#". */
    private static final Pattern NAME_AND_ARGUMENTS = Pattern.compile("\\s*+(#|[A-Za-z_][\\w-]*+)(.*)", Pattern.DOTALL);

    /** Matches <code>{{</code> and <code>{%</code>. */
    private static final Pattern OPENING_BRACES = Pattern.compile("\\{[{%]");

    /** Matches {@code {% endraw %}}. */
    private static final Pattern END_OF_RAW = Pattern.compile("\\{%-?\\s*+endraw\\s*+-?%}");

    /** Matches both hyphens in "- if a -". */
    private static final Pattern TRIM_MARK = Pattern.compile("^-|-$");

    /** Finds the tags and outputs of Liquid or Nunjucks. The white space that a "-" trims counts as part of its tag. */
    public static List<TemplateTag> ofLiquid(String text) {
        List<TemplateTag> tags = new ArrayList<>();
        Matcher opening = OPENING_BRACES.matcher(text);
        // Knowing the last ends saves a search to the end of the text for each tag that is never closed.
        int lastOutputEnd = text.lastIndexOf("}}");
        int lastTagEnd = text.lastIndexOf("%}");
        int lastEndOfRaw = END_OF_RAW
                .matcher(text)
                .results()
                .mapToInt(MatchResult::start)
                .max()
                .orElse(-1);
        int position = 0;
        while (position < text.length() && opening.find(position)) {
            boolean isOutput = opening.group().equals("{{");
            boolean isClosed = opening.end() <= (isOutput ? lastOutputEnd : lastTagEnd);
            if (isClosed) {
                int end = text.indexOf(isOutput ? "}}" : "%}", opening.end()) + 2;
                TemplateTag tag = liquidAt(text, position, opening.start(), end, lastEndOfRaw);
                tags.add(tag);
                position = tag.end();
            } else {
                position = opening.end();
            }
        }
        return tags;
    }

    /** Returns, for each tag, the index of the tag that closes it, or -1 if there is none. */
    public static int[] closings(List<TemplateTag> tags) {
        int[] closings = new int[tags.size()];
        Arrays.fill(closings, -1);
        Deque<Integer> open = new ArrayDeque<>();
        Map<String, Integer> openByName = new HashMap<>();
        for (int i = 0; i < tags.size(); i++) {
            TemplateTag tag = tags.get(i);
            boolean hasOpening = tag.name.isEmpty() ? !open.isEmpty() : openByName.getOrDefault(tag.name, 0) > 0;
            if (tag.kind() == Kind.OPENING) {
                open.push(i);
                openByName.merge(tag.name, 1, Integer::sum);
            } else if (tag.kind() == Kind.CLOSING && hasOpening) {
                int opening;
                do {
                    opening = open.pop();
                    openByName.merge(tags.get(opening).name, -1, Integer::sum);
                } while (!tag.closes(tags.get(opening)));
                closings[opening] = i;
            }
        }
        return closings;
    }

    public String typedIn(String text) {
        return text.substring(start, end).strip();
    }

    private boolean closes(TemplateTag opening) {
        return name.isEmpty() || name.equals(opening.name);
    }

    private static TemplateTag liquidAt(String text, int earliest, int start, int end, int lastEndOfRaw) {
        String inside = text.substring(start + 2, end - 2);
        int from = inside.startsWith("-")
                ? earliest + text.substring(earliest, start).stripTrailing().length()
                : start;
        int to = inside.endsWith("-") ? afterSpace(text, end) : end;
        String trimmed = TRIM_MARK.matcher(inside).replaceAll("");
        Matcher named = NAME_AND_ARGUMENTS.matcher(trimmed);
        if (text.charAt(start + 1) == '{') {
            return new TemplateTag(from, to, Kind.OUTPUT, "", trimmed.strip());
        }
        if (!named.matches()) {
            return new TemplateTag(start, end, Kind.LITERAL, "", text.substring(start, end));
        }
        Matcher endOfRaw = END_OF_RAW.matcher(text);
        if (named.group(1).equals("raw") && to <= lastEndOfRaw && endOfRaw.find(to)) {
            return new TemplateTag(from, endOfRaw.end(), Kind.LITERAL, "raw", text.substring(to, endOfRaw.start()));
        }
        return namedTag(from, to, named);
    }

    private static TemplateTag namedTag(int from, int to, MatchResult named) {
        boolean closing = named.group(1).startsWith("end");
        return new TemplateTag(
                from,
                to,
                closing ? Kind.CLOSING : Kind.OPENING,
                closing ? named.group(1).substring(3) : named.group(1),
                named.group(2).strip());
    }

    private static int afterSpace(String text, int from) {
        int index = from;
        while (index < text.length() && Character.isWhitespace(text.charAt(index))) {
            index++;
        }
        return index;
    }
}
