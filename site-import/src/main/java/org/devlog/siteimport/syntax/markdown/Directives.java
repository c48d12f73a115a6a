package org.devlog.siteimport.syntax.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the containers of remark and markdown-it, which open and close with {@code :::}, into callouts. */
public final class Directives {
    /**
     * Matches {@code :::tip[Title]}, {@code :::tip{title="Title"}} and {@code ::: tip Title}. Group 1 is the name.
     * Groups 2, 3 and 4 are the three forms of the title.
     */
    private static final Pattern OPENING =
            Pattern.compile("(?s)\\s*+:{3,}+ *+([A-Za-z][\\w-]*+)(?:\\[(.*)]|\\{(.*)}| +(.*))?.*");

    /** Matches ":::". */
    private static final Pattern CLOSING = Pattern.compile("\\s*:{3,}\\s*");

    /** Captures "owner/name" in {@code ::github{repo="owner/name"}}. */
    private static final Pattern GITHUB_CARD = Pattern.compile("(?m)^::github\\{repo=[\"']([\\w./-]+)[\"']} *$");

    private static final int MAX_NESTING = 10;

    /** Captures Tips in {@code .wide title="Tips"}. */
    private static final Pattern TITLE_ATTRIBUTE = Pattern.compile(".*title=[\"']([^\"']*).*");

    /** Matches the name of a container that the reader can open, such as "details". */
    private static final Pattern FOLDING_NAME = Pattern.compile("(?i)details|spoiler|collapse");

    /** Matches ":::" in "  :::", which leaves the indentation. */
    private static final Pattern FROM_FIRST_COLON = Pattern.compile(":.*");

    private Directives() {}

    private record Container(String typed, String name, String title, StringBuilder inner) {}

    public static void rewrite(Prose prose) {
        prose.replace(GITHUB_CARD, card -> Markup.link(card.group(1), "https://github.com/" + card.group(1)))
                .rewrite(text -> text.contains(":::") ? containers(text, prose) : text);
    }

    private static String containers(String text, Prose prose) {
        // The bottom of the stack collects the text that is in no container.
        Deque<Container> open = new ArrayDeque<>(List.of(new Container("", "", "", new StringBuilder())));
        for (String line : text.split("\n", -1)) {
            Matcher opening = OPENING.matcher(line);
            if (opening.matches() && open.size() < MAX_NESTING) {
                open.push(new Container(line + "\n", opening.group(1), titleOf(opening), new StringBuilder()));
            } else if (open.size() > 1 && CLOSING.matcher(line).matches()) {
                Container closed = open.pop();
                String outsideFence = FROM_FIRST_COLON.matcher(line).replaceFirst("");
                String markdown =
                        markdownOf(closed, prose.restored(closed.inner().toString()));
                open.getFirst().inner().append(outsideFence).append(markdown).append('\n');
            } else {
                open.getFirst().inner().append(line).append('\n');
            }
        }
        StringBuilder result = new StringBuilder();
        while (!open.isEmpty()) {
            Container unclosed = open.removeLast();
            result.append(unclosed.typed()).append(unclosed.inner());
        }
        return result.substring(0, result.length() - 1);
    }

    private static String titleOf(Matcher opening) {
        if (opening.group(3) != null) {
            Matcher title = TITLE_ATTRIBUTE.matcher(opening.group(3));
            return title.lookingAt() ? title.group(1) : "";
        }
        return requireNonNullElse(opening.group(2), requireNonNullElse(opening.group(4), ""));
    }

    private static String markdownOf(Container container, String inner) {
        if (FOLDING_NAME.matcher(container.name()).matches()) {
            return Markup.details(container.title(), inner);
        }
        return Markup.isCalloutKind(container.name()) || !container.title().isBlank()
                ? Markup.callout(container.name(), container.title(), inner)
                : Markup.block(Markup.dedented(inner));
    }
}
