package org.devlog.format.markdown.render;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Heading;
import org.commonmark.node.Node;
import org.commonmark.node.Text;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.syntax.Emoji;
import org.devlog.format.markdown.syntax.Formula;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.PlainTextFormulas;
import org.devlog.format.text.Html;
import org.jspecify.annotations.Nullable;

/** Gives each heading the id that GitHub would, or the one that it asks for with {@code {#id}}. */
public final class Headings {
    /** Matches <code>{#setup}</code> at the end of a heading. The group is the id. */
    private static final Pattern CUSTOM_ID = Pattern.compile("\\{#([\\p{L}\\p{N}_.:-]++)}$");

    /** Matches a character that GitHub leaves out of an id, such as {@code &} or {@code ?}. */
    private static final Pattern NOT_IN_ID = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");

    private final Map<Node, String> ids = new HashMap<>();
    private final Map<Node, String> automaticIds = new HashMap<>();

    /** Each id that is taken, and the last number that was appended to it to make another id unique. */
    private final Map<String, Integer> takenIds = new HashMap<>();

    private final List<RenderedHtml.Section> sections = new ArrayList<>();

    void add(Heading heading) {
        String customId = takeCustomId(heading);
        String text = Nodes.text(heading);
        String id = unique(customId != null ? customId : idOf(text));
        ids.put(heading, id);
        if (customId != null) {
            automaticIds.put(heading, idOf(text));
        }
        sections.add(new RenderedHtml.Section(heading.getLevel(), id, wordsAndFormulas(heading)));
    }

    private static String wordsAndFormulas(Heading heading) {
        StringBuilder html = new StringBuilder();
        Nodes.walk(heading, node -> {
            if (node instanceof Formula formula) {
                html.append(PlainTextFormulas.inlineHtml(formula));
            } else {
                String words = Nodes.ownText(node);
                html.append(Html.escape(node instanceof Text ? Emoji.replaceNames(words) : words));
            }
        });
        return html.toString().strip();
    }

    /** Removes a custom id from the end of a heading, and returns the text that is left. */
    public static String textWithoutId(Heading heading) {
        takeCustomId(heading);
        return Nodes.text(heading);
    }

    /** Returns the automatic id for a heading with this text. */
    public static String idOf(String text) {
        String id =
                NOT_IN_ID.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
        return id.isEmpty() ? "section" : id;
    }

    String id(Node heading) {
        return requireNonNull(ids.get(heading));
    }

    /**
     * Returns the automatic id of a heading that also has a custom id, so that links from before the custom id still
     * work. Returns nothing if another heading has that id. Call this once for each heading, after all are added.
     */
    Optional<String> claimAutomaticId(Node heading) {
        String id = automaticIds.get(heading);
        if (id == null || takenIds.containsKey(id)) {
            return Optional.empty();
        }
        takenIds.put(id, 0);
        return Optional.of(id);
    }

    List<RenderedHtml.Section> sections() {
        return sections;
    }

    private String unique(String base) {
        String id = base;
        while (takenIds.putIfAbsent(id, 0) != null) {
            id = base + "-" + takenIds.merge(base, 1, Integer::sum);
        }
        return id;
    }

    private static @Nullable String takeCustomId(Heading heading) {
        if (heading.getLastChild() instanceof Text last) {
            Matcher customId = CUSTOM_ID.matcher(last.getLiteral());
            if (customId.find()) {
                last.setLiteral(last.getLiteral().substring(0, customId.start()).stripTrailing());
                return customId.group(1);
            }
        }
        return null;
    }
}
