package org.devlog.siteimport.syntax.liquid;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One tag of a template language, and where it lies in its text.
 *
 * @param name empty for a closing tag that closes whatever is open
 * @param arguments as typed
 */
public record TemplateTag(int start, int end, Kind kind, String name, String arguments) {
    /** {@code OPENING} has inner text only if a closing tag follows. {@code LITERAL} stands for its arguments, as text. */
    public enum Kind {
        OPENING,
        CLOSING,
        SINGLE,
        OUTPUT,
        LITERAL
    }

    private static final Pattern NAME = Pattern.compile("\\s*+(#|[A-Za-z_][\\w-]*+)(.*)", Pattern.DOTALL);
    private static final Pattern START = Pattern.compile("\\{[{%]");
    private static final Pattern END_OF_RAW = Pattern.compile("\\{%-?\\s*+endraw\\s*+-?%}");

    /** Finds the tags and outputs of Liquid or Nunjucks. What a "-" trims counts as part of its tag. */
    public static List<TemplateTag> ofLiquid(String text) {
        List<TemplateTag> tags = new ArrayList<>();
        Matcher opening = START.matcher(text);
        int lastOutputEnd = text.lastIndexOf("}}");
        int lastTagEnd = text.lastIndexOf("%}");
        for (int from = 0; from < text.length() && opening.find(from); ) {
            boolean output = opening.group().equals("{{");
            boolean closed = opening.end() <= (output ? lastOutputEnd : lastTagEnd);
            if (closed) {
                tags.add(liquidAt(text, from, opening.start(), text.indexOf(output ? "}}" : "%}", opening.end()) + 2));
            }
            from = closed ? tags.get(tags.size() - 1).end() : opening.end();
        }
        return tags;
    }

    /** Gives each opening tag that is closed the place of its closing tag in the list. The others get -1. */
    public static int[] closings(List<TemplateTag> tags) {
        int[] closings = new int[tags.size()];
        Arrays.fill(closings, -1);
        Deque<Integer> open = new ArrayDeque<>();
        for (int i = 0; i < tags.size(); i++) {
            TemplateTag tag = tags.get(i);
            if (tag.kind() == Kind.OPENING) {
                open.push(i);
            } else if (tag.kind() == Kind.CLOSING && open.stream().anyMatch(at -> tag.closes(tags.get(at)))) {
                while (!tag.closes(tags.get(open.getFirst()))) {
                    open.pop();
                }
                closings[open.pop()] = i;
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

    private static TemplateTag liquidAt(String text, int earliest, int start, int end) {
        String inside = text.substring(start + 2, end - 2);
        int from = inside.startsWith("-")
                ? earliest + text.substring(earliest, start).stripTrailing().length()
                : start;
        int to = inside.endsWith("-") ? afterSpace(text, end) : end;
        String trimmed = inside.replaceAll("^-|-$", "");
        Matcher named = NAME.matcher(trimmed);
        if (text.charAt(start + 1) == '{') {
            return new TemplateTag(from, to, Kind.OUTPUT, "", trimmed.strip());
        }
        if (!named.matches()) {
            return new TemplateTag(start, end, Kind.LITERAL, "", text.substring(start, end));
        }
        Matcher endOfRaw = END_OF_RAW.matcher(text);
        if (named.group(1).equals("raw") && endOfRaw.find(to)) {
            return new TemplateTag(from, endOfRaw.end(), Kind.LITERAL, "raw", text.substring(to, endOfRaw.start()));
        }
        boolean closing = named.group(1).startsWith("end");
        return new TemplateTag(
                from,
                to,
                closing ? Kind.CLOSING : Kind.OPENING,
                closing ? named.group(1).substring(3) : named.group(1),
                named.group(2).strip());
    }

    private static int afterSpace(String text, int from) {
        int at = from;
        while (at < text.length() && Character.isWhitespace(text.charAt(at))) {
            at++;
        }
        return at;
    }
}
