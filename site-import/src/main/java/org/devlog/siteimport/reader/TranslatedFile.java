package org.devlog.siteimport.reader;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.devlog.format.Warning;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.site.TranslationContext;

/**
 * A file's text as it is sent to the server.
 *
 * @param lines maps the lines of this text to the lines of the file; computed only when it is needed
 * @param privateIncludes the private files whose text a draft has taken in
 * @param heldBackIncludes the files whose text the post wanted and did not get, by their paths in the site
 */
public record TranslatedFile(
        String text,
        boolean isChanged,
        Supplier<LineMap> lines,
        List<Warning> warnings,
        List<TranslationContext.OwnShortcode> ownShortcodes,
        List<String> privateIncludes,
        Map<String, Verdict.HeldBack> heldBackIncludes) {
    static TranslatedFile unchanged(String text) {
        return new TranslatedFile(text, false, () -> LineMap.IDENTITY, List.of(), List.of(), List.of(), Map.of());
    }
}
