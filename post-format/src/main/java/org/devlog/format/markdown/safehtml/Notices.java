package org.devlog.format.markdown.safehtml;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.devlog.format.markdown.model.Outline;

/** Collects messages about what could not be shown as it was written. Each message is given once, with its lines. */
public final class Notices {
    private static final int MAX_NOTICES = 50;
    private static final int MAX_LINES_PER_NOTICE = 10;

    private final boolean collecting;
    private final Map<Message, SortedSet<Integer>> linesByMessage = new LinkedHashMap<>();

    private record Message(String text, String frameHost) {}

    private Notices(boolean collecting) {
        this.collecting = collecting;
    }

    public static Notices collecting() {
        return new Notices(true);
    }

    /**
     * Returns notices that keep nothing. A page does not show notices, so rendering it skips the work of finding them.
     */
    public static Notices ignored() {
        return new Notices(false);
    }

    boolean areWanted() {
        return collecting && linesByMessage.size() < MAX_NOTICES;
    }

    public void add(int line, String message) {
        addUnlessAllowed(line, message, "");
    }

    /** Adds a notice that does not apply if the owner allows frames from this host. */
    void addUnlessAllowed(int line, String message, String frameHost) {
        if (areWanted()) {
            linesByMessage
                    .computeIfAbsent(new Message(message, frameHost), key -> new TreeSet<>())
                    .add(line);
        }
    }

    public List<Outline.Notice> all() {
        List<Outline.Notice> notices = new ArrayList<>();
        linesByMessage.forEach((message, lines) -> {
            List<Integer> firstLines =
                    lines.stream().limit(MAX_LINES_PER_NOTICE).toList();
            notices.add(new Outline.Notice(firstLines, message.text(), message.frameHost()));
        });
        return List.copyOf(notices);
    }
}
