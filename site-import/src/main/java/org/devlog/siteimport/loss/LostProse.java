package org.devlog.siteimport.loss;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.devlog.siteimport.loss.Words.Word;

/**
 * Finds the passages of a file that its translation does not have. It counts words and does not align the two texts, so
 * it takes linear time, and a passage may move.
 *
 * <p>A word is lost if the translation has it less often than the file, and does not have it beside either of its
 * neighbours. The second test tells which "the" of many is the lost one.
 */
final class LostProse {
    private final Map<String, Integer> surplus = new HashMap<>();
    private final Set<String> pairs = new HashSet<>();

    /** A passage as it was typed. Its line counts from 0. */
    record Passage(int line, String text) {}

    private LostProse(String prose, String translation) {
        List<Word> kept = Words.in(translation);
        for (int i = 0; i < kept.size(); i++) {
            surplus.merge(kept.get(i).text(), 1, Integer::sum);
            pairs.add(pairAt(kept, i));
        }
        Words.in(prose).forEach(word -> surplus.merge(word.text(), -1, Integer::sum));
    }

    /** Lost text that runs over several lines is one passage. */
    static List<Passage> between(String body, String translation) {
        String prose = TemplateSyntax.blankedOut(body);
        LostProse search = new LostProse(prose, translation);
        List<Passage> passages = new ArrayList<>();
        boolean previousIsLost = false;
        String[] lines = prose.split("\n");
        for (int i = 0; i < lines.length; i++) {
            List<Word> words = Words.in(lines[i]);
            List<Word> lost = search.lostAmong(words);
            if (!lost.isEmpty() && !previousIsLost) {
                passages.add(new Passage(
                        i,
                        lines[i].substring(
                                lost.get(0).start(), lost.get(lost.size() - 1).end())));
            }
            previousIsLost = words.isEmpty() ? previousIsLost : !lost.isEmpty();
        }
        return passages;
    }

    /** One word among others that are kept was more likely joined to a neighbour than lost, so it does not count. */
    private List<Word> lostAmong(List<Word> line) {
        List<Word> lost = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            boolean hasNeighbour = (i > 0 && pairs.contains(pairAt(line, i)))
                    || (i + 1 < line.size() && pairs.contains(pairAt(line, i + 1)));
            if (!hasNeighbour && surplus.getOrDefault(line.get(i).text(), 0) < 0) {
                lost.add(line.get(i));
            }
        }
        return lost.size() == 1 && line.size() > 1 ? List.of() : lost;
    }

    /** Returns a word with the word before it. */
    private static String pairAt(List<Word> words, int index) {
        return (index == 0 ? "" : words.get(index - 1).text()) + " "
                + words.get(index).text();
    }
}
