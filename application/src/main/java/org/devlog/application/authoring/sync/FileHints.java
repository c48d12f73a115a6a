package org.devlog.application.authoring.sync;

import java.time.Instant;
import org.devlog.format.text.LineMap;
import org.jspecify.annotations.Nullable;

/**
 * What a command learned from a file's folder, and the file's text cannot say.
 *
 * @param slug replaces the slug that the file gives
 * @param written when the file was first committed; a new post without a date gets this date
 * @param lines maps the lines of a translated text back to the file's own lines
 * @param gate null if the command is from a release that had no gate
 */
public record FileHints(
        @Nullable String slug,
        @Nullable Instant written,
        LineMap lines,
        @Nullable GateReport gate) {
    public static final FileHints NONE = new FileHints(null, null, LineMap.IDENTITY);

    public FileHints(@Nullable String slug, @Nullable Instant written, LineMap lines) {
        this(slug, written, lines, null);
    }
}
