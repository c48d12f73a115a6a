package org.devlog.application.authoring.sync;

import java.time.Instant;
import org.devlog.format.text.LineMap;
import org.jspecify.annotations.Nullable;

/**
 * What a command worked out from a file's folder, and the file's text cannot say.
 *
 * @param slug takes the place of the one that the file gives
 * @param written when the file was first committed, which dates a new post that has no date
 * @param lines leads back to the file's own lines, where the text was translated
 */
public record FileHints(@Nullable String slug, @Nullable Instant written, LineMap lines) {
    public static final FileHints NONE = new FileHints(null, null, LineMap.SAME);
}
