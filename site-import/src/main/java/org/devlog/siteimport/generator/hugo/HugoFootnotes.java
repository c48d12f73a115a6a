package org.devlog.siteimport.generator.hugo;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Node;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;

/**
 * Hugo shows a footnote that only a footnote refers to. Authors use that for a list of sources, in which each note
 * refers to itself. Devlog shows a footnote only if the text leads to it, so a line of references is added.
 */
final class HugoFootnotes implements Nodes.Visitor {
    /** The key for the references that are in no footnote. No label is empty. */
    private static final String MAIN_TEXT = "";

    private final Map<String, List<String>> referencesByOwner = new LinkedHashMap<>();
    private final Set<String> shown = new HashSet<>();
    private String owner = MAIN_TEXT;

    private HugoFootnotes() {}

    static String withAllReferenced(String markdown) {
        if (!markdown.contains("[^")) {
            return markdown;
        }
        HugoFootnotes notes = new HugoFootnotes();
        Nodes.walk(SourceTree.parse(markdown), notes);
        notes.show(MAIN_TEXT);
        StringBuilder missing = new StringBuilder();
        for (String label :
                notes.referencesByOwner.values().stream().flatMap(List::stream).toList()) {
            if (!notes.shown.contains(label)) {
                missing.append(" [^").append(label).append(']');
                notes.show(label);
            }
        }
        return missing.isEmpty() ? markdown : markdown.stripTrailing() + "\n\n" + missing.substring(1) + "\n";
    }

    @Override
    public void enter(Node node) {
        if (node instanceof FootnoteDefinition note) {
            owner = note.getLabel();
        } else if (node instanceof FootnoteReference reference) {
            referencesByOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(reference.getLabel());
        }
    }

    @Override
    public void leave(Node node) {
        if (node instanceof FootnoteDefinition) {
            owner = MAIN_TEXT;
        }
    }

    /** Marks a note as shown, with every note that it leads to. */
    private void show(String first) {
        Deque<String> waiting = new ArrayDeque<>(List.of(first));
        while (!waiting.isEmpty()) {
            String label = waiting.pop();
            if (shown.add(label)) {
                waiting.addAll(referencesByOwner.getOrDefault(label, List.of()));
            }
        }
    }
}
