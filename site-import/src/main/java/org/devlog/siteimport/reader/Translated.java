package org.devlog.siteimport.reader;

import java.util.List;
import java.util.function.Supplier;
import org.devlog.format.Warning;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.site.Translation;

/**
 * A file as the server is sent it.
 *
 * @param lines leads from the text's lines to the file's, and is worked out only when it is asked for
 */
public record Translated(
        String text,
        boolean isChanged,
        Supplier<LineMap> lines,
        List<Warning> warnings,
        List<Translation.OwnShortcode> ownShortcodes) {
    static Translated asItIs(String text) {
        return new Translated(text, false, () -> LineMap.SAME, List.of(), List.of());
    }
}
