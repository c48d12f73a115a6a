package org.devlog.siteimport.site;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.devlog.domain.Text;
import org.devlog.format.Warning;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;

/** The state of one file while it is translated: its entry, the site's index, and the warnings for its author. */
public final class TranslationContext {
    private static final int MAX_WARNINGS = 50;

    /** Each search for a piece reads the file, so only this many pieces get a line number. */
    private static final int MAX_SEARCHES = 500;

    private final Entry entry;
    private final SourceFile file;
    private final SiteIndex index;
    private final Set<Warning> warnings = new LinkedHashSet<>();
    private final Set<String> privateIncludes = new LinkedHashSet<>();
    private final Map<String, Verdict.HeldBack> heldBackIncludes = new TreeMap<>();
    private final List<OwnShortcode> shortcodes = new ArrayList<>();
    private final List<ShortcodeUse> uses = new ArrayList<>();
    private final EscapedTags escapedTags = new EscapedTags();
    private final Map<String, Integer> linesByPiece = new HashMap<>();

    /** One use of a shortcode whose template could not be run. */
    public record OwnShortcode(String name, int line) {}

    public TranslationContext(Entry entry, SourceFile file, SiteIndex index) {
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

    /**
     * Reads a file whose text this post takes in. A file that the gate holds back gives an empty text and a warning.
     * Returns nothing if there is no such file.
     */
    public Optional<String> include(String path) {
        boolean isDraft = entry.isDraft();
        Verdict verdict = index.files()
                .judge(path, isDraft ? Use.IN_DRAFT : Use.IN_PUBLIC_POST)
                .orElse(null);
        boolean isHiddenPost = index.isHiddenPost(path);
        if (verdict instanceof Verdict.Passed passed && (isDraft || !isHiddenPost)) {
            if (passed.isOnlyForDrafts() || isHiddenPost) {
                privateIncludes.add(SlashPaths.join(path));
            }
            return SiteFiles.textOf(passed);
        }
        if (verdict == null) {
            return Optional.empty();
        }
        Verdict.HeldBack heldBack = verdict instanceof Verdict.HeldBack held
                ? held
                : new Verdict.HeldBack("is a post that readers do not see", false);
        heldBackIncludes.put(SlashPaths.join(path), heldBack);
        warnings.add(new Warning(
                lineOf(SlashPaths.name(path)), "The file " + SlashPaths.join(path) + " " + heldBack.explanation()));
        return Optional.of("");
    }

    /** Lists the private files whose text this post has taken in. Only a draft can do that. */
    public List<String> privateIncludes() {
        return List.copyOf(privateIncludes);
    }

    /** Lists the files that this post wanted to take in, and that were held back, by their paths in the site. */
    public Map<String, Verdict.HeldBack> heldBackIncludes() {
        return heldBackIncludes;
    }

    public String linkTo(Entry target) {
        return index.linkTo(target, entry);
    }

    /**
     * Warns about a piece of the file's text. The message continues the sentence that the piece starts, as in "names no
     * post." A piece that came from an included file gets no line number.
     */
    public void warn(String typed, String message) {
        if (warnings.size() < MAX_WARNINGS) {
            warnings.add(new Warning(lineOf(typed), Text.shorten(Text.oneLine(typed), 100) + " " + message));
        }
    }

    /** Adds a warning, unless its line has a warning already. */
    public void warnUnlessExplained(Warning warning) {
        if (warnings.stream().noneMatch(earlier -> earlier.line() == warning.line())) {
            warnings.add(warning);
        }
    }

    private int lineOf(String piece) {
        return linesByPiece.size() < MAX_SEARCHES
                ? linesByPiece.computeIfAbsent(piece, file::lineOf)
                : linesByPiece.getOrDefault(piece, 0);
    }

    public void noteUse(ShortcodeUse use) {
        uses.add(use);
        if (use.source() == ShortcodeUse.Source.GUESS) {
            shortcodes.add(new OwnShortcode(use.name(), lineOf(use.typed())));
        }
    }

    public List<ShortcodeUse> shortcodeUses() {
        return uses;
    }

    public EscapedTags escapedTags() {
        return escapedTags;
    }

    public List<Warning> warnings() {
        return List.copyOf(warnings);
    }

    public List<OwnShortcode> ownShortcodes() {
        return shortcodes;
    }
}
