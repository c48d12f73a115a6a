package org.devlog.siteimport.syntax.html;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;

/** Compares the emphasis that readers would see in two spellings of a line of Markdown. */
final class ShownEmphasis {
    /** Markdown's mark for each tag of emphasis. */
    static final Map<String, String> MARKS =
            Map.of("em", "*", "i", "*", "strong", "**", "b", "**", "del", "~~", "s", "~~", "strike", "~~");

    /** A stretch of text, and the marks of the emphasis that it lies in. */
    private record Run(String text, Set<String> marks) {}

    private ShownEmphasis() {}

    /** The order in which kinds of emphasis are nested does not count. */
    static boolean isSame(String one, String other) {
        return one.equals(other) || runsOf(one).equals(runsOf(other));
    }

    private static List<Run> runsOf(String markdown) {
        // A word goes first, so that the line cannot start a list or a heading.
        String html = Markdown.render("Text " + markdown, "", LinkTargets.AS_WRITTEN, false)
                .html();
        List<Run> runs = new ArrayList<>();
        collect(Jsoup.parseBodyFragment(html).body(), Set.of(), runs);
        return runs;
    }

    private static void collect(Element parent, Set<String> marks, List<Run> runs) {
        for (Node node : parent.childNodes()) {
            if (node instanceof TextNode text) {
                runs.add(new Run(text.getWholeText(), marks));
            } else if (node instanceof Element element) {
                Set<String> inner = new HashSet<>(marks);
                if (MARKS.containsKey(element.normalName())) {
                    inner.add(MARKS.get(element.normalName()));
                }
                collect(element, inner, runs);
            }
        }
    }
}
