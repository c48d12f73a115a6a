package org.devlog.siteimport.syntax.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the containers of remark and markdown-it, which open and close with {@code :::}, into callouts. */
public final class Directives {
    private static final Pattern OPENING =
            Pattern.compile("\\s*:{3,} *([A-Za-z][\\w-]*)(?:\\[(.*)]|\\{(.*)}| +(.*))?.*");
    private static final Pattern CLOSING = Pattern.compile("\\s*:{3,}\\s*");
    private static final Pattern REPOSITORY = Pattern.compile("(?m)^::github\\{repo=[\"']([\\w./-]+)[\"']} *$");
    private static final int MOST_NESTED = 10;

    private Directives() {}

    private record Open(String typed, String name, String title, StringBuilder inner) {}

    public static void rewrite(Prose prose) {
        prose.replace(REPOSITORY, card -> Markup.link(card.group(1), "https://github.com/" + card.group(1)))
                .rewrite(text -> text.contains(":::") ? containers(text, prose) : text);
    }

    private static String containers(String text, Prose prose) {
        Deque<Open> open = new ArrayDeque<>(List.of(new Open("", "", "", new StringBuilder())));
        for (String line : text.split("\n", -1)) {
            Matcher opening = OPENING.matcher(line);
            if (opening.matches() && open.size() < MOST_NESTED) {
                open.push(new Open(line + "\n", opening.group(1), titleOf(opening), new StringBuilder()));
            } else if (open.size() > 1 && CLOSING.matcher(line).matches()) {
                Open done = open.pop();
                open.getFirst()
                        .inner()
                        .append(line.replaceFirst(":.*", ""))
                        .append(markdownOf(done, prose.restored(done.inner().toString())))
                        .append('\n');
            } else {
                open.getFirst().inner().append(line).append('\n');
            }
        }
        StringBuilder whole = new StringBuilder();
        open.descendingIterator()
                .forEachRemaining(unclosed -> whole.append(unclosed.typed()).append(unclosed.inner()));
        return whole.substring(0, whole.length() - 1);
    }

    private static String titleOf(Matcher opening) {
        return opening.group(3) != null
                ? opening.group(3).replaceFirst(".*title=[\"']([^\"']*).*|.*", "$1")
                : requireNonNullElse(opening.group(2), requireNonNullElse(opening.group(4), ""));
    }

    private static String markdownOf(Open container, String inner) {
        if (container.name().matches("(?i)details|spoiler|collapse")) {
            return Markup.details(container.title(), inner);
        }
        return Markup.isCalloutKind(container.name()) || !container.title().isBlank()
                ? Markup.callout(container.name(), container.title(), inner)
                : Markup.block(Markup.dedented(inner));
    }
}
