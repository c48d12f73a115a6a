package org.devlog.format.markdown;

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
import org.devlog.format.markdown.syntax.Nodes;
import org.jspecify.annotations.Nullable;

/** Gives each heading the id that GitHub would, or the one that it asks for with {@code {#id}}. */
final class Headings {
    private static final Pattern OWN_ID = Pattern.compile("\\{#([\\p{L}\\p{N}_.:-]++)}$");
    private static final Pattern DROPPED = Pattern.compile("[^\\p{L}\\p{M}\\p{N}_ -]");

    private final Map<Node, String> ids = new HashMap<>();
    private final Map<Node, String> usualIds = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    private final List<RenderedHtml.Section> sections = new ArrayList<>();

    void add(Heading heading) {
        String own = takeOwnId(heading);
        String text = Nodes.text(heading);
        String id = unique(own != null ? own : idOf(text));
        ids.put(heading, id);
        if (own != null) {
            usualIds.put(heading, idOf(text));
        }
        sections.add(new RenderedHtml.Section(heading.getLevel(), id, text));
    }

    static String idOf(String text) {
        String id =
                DROPPED.matcher(text.toLowerCase(Locale.ROOT)).replaceAll("").replace(' ', '-');
        return id.isEmpty() ? "section" : id;
    }

    String id(Node heading) {
        return requireNonNull(ids.get(heading));
    }

    /** A heading that is given an id later goes on answering to its usual one, unless another has that. Ask once, when all are added. */
    Optional<String> takeUsualId(Node heading) {
        return Optional.ofNullable(usualIds.get(heading)).filter(id -> uses.putIfAbsent(id, 0) == null);
    }

    List<RenderedHtml.Section> sections() {
        return sections;
    }

    private String unique(String base) {
        String id = base;
        while (uses.putIfAbsent(id, 0) != null) {
            id = base + "-" + uses.merge(base, 1, Integer::sum);
        }
        return id;
    }

    private static @Nullable String takeOwnId(Heading heading) {
        if (heading.getLastChild() instanceof Text last) {
            Matcher own = OWN_ID.matcher(last.getLiteral());
            if (own.find()) {
                last.setLiteral(last.getLiteral().substring(0, own.start()).stripTrailing());
                return own.group(1);
            }
        }
        return null;
    }
}
