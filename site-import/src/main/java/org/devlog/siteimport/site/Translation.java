package org.devlog.siteimport.site;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.devlog.domain.Text;
import org.devlog.format.Warning;

/** One file while it is being translated: what can be looked up for it, and what its author has to be told. */
public final class Translation {
    private static final int MOST_WARNINGS = 50;

    private final Entry entry;
    private final SourceFile file;
    private final SiteIndex index;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final List<OwnShortcode> shortcodes = new ArrayList<>();

    /**
     * One use of a shortcode whose template could not be run.
     *
     * @param kept whether its text or its picture still shows
     */
    public record OwnShortcode(String name, int line, boolean kept) {}

    public Translation(Entry entry, SourceFile file, SiteIndex index) {
        this.entry = entry;
        this.file = file;
        this.index = index;
    }

    public Entry entry() {
        return entry;
    }

    public SiteIndex index() {
        return index;
    }

    public String linkTo(Entry target) {
        return index.linkTo(target, entry);
    }

    /** Warns of a piece of the file's text. The message goes on from it, as in "names no post." */
    public void warn(String typed, String message) {
        if (warnings.size() < MOST_WARNINGS) {
            warnings.add(new Warning(lineOf(typed), Text.shorten(Text.oneLine(typed), 100) + " " + message));
        }
    }

    /** Adds a warning, unless another has said already what is wrong with its line. */
    public void warnUnlessExplained(Warning warning) {
        if (warnings.stream().noneMatch(earlier -> earlier.line() == warning.line())) {
            warnings.add(warning);
        }
    }

    public void noteOwnShortcode(String name, String typed, boolean kept) {
        shortcodes.add(new OwnShortcode(name, lineOf(typed), kept));
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public List<OwnShortcode> ownShortcodes() {
        return shortcodes;
    }

    /** A piece that came from an included file is on no line of this one. */
    private int lineOf(String typed) {
        int at = file.body().indexOf(typed);
        return at < 0
                ? 0
                : file.firstLine()
                        + (int) file.body()
                                .substring(0, at)
                                .chars()
                                .filter(c -> c == '\n')
                                .count();
    }
}
