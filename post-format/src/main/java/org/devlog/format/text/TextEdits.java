package org.devlog.format.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Collects replacements by their positions in a text, and then makes them all in one pass. */
public final class TextEdits {
    private record Edit(int start, int end, String replacement) {}

    private final String text;
    private final List<Edit> edits = new ArrayList<>();

    public TextEdits(String text) {
        this.text = text;
    }

    public void replace(int start, int end, String replacement) {
        edits.add(new Edit(start, end, replacement));
    }

    public void insert(int position, String addition) {
        replace(position, position, addition);
    }

    /** Of two edits that overlap, only the one that starts first is made. */
    public String result() {
        edits.sort(Comparator.comparingInt(Edit::start));
        StringBuilder result = new StringBuilder();
        int copied = 0;
        for (Edit edit : edits) {
            if (edit.start() >= copied) {
                result.append(text, copied, edit.start()).append(edit.replacement());
                copied = edit.end();
            }
        }
        return result.append(text, copied, text.length()).toString();
    }
}
