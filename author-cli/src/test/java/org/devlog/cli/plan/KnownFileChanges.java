package org.devlog.cli.plan;

import org.devlog.apimodel.answers.KnownFileJson;

/** Changes what the server knows of a file, as an edit, a pull or a prune on the server would. */
final class KnownFileChanges {
    private KnownFileChanges() {}

    static KnownFileJson edited(KnownFileJson file) {
        return copy(file, file.fingerprint(), true, file.published(), false, file.source());
    }

    static KnownFileJson editedAndPulled(KnownFileJson file) {
        return copy(file, file.fingerprint(), true, file.published(), true, file.source());
    }

    /** A pull wrote the file, and no sync has sent it yet. */
    static KnownFileJson onlyPulled(KnownFileJson file) {
        return copy(file, "", true, file.published(), true, file.source());
    }

    static KnownFileJson draft(KnownFileJson file) {
        return copy(file, file.fingerprint(), false, false, false, file.source());
    }

    static KnownFileJson pruned(KnownFileJson file, String source) {
        return copy(file, "", false, false, false, source);
    }

    /** The first release stored no source. */
    static KnownFileJson withoutSource(KnownFileJson file) {
        return copy(file, file.fingerprint(), file.edited(), file.published(), file.pulled(), "");
    }

    private static KnownFileJson copy(
            KnownFileJson file, String fingerprint, boolean edited, boolean published, boolean pulled, String source) {
        return new KnownFileJson(
                file.location(),
                fingerprint,
                edited,
                published,
                file.id(),
                file.slug(),
                false,
                pulled,
                false,
                source,
                file.updatedAt(),
                false,
                file.marked(),
                file.gated(),
                file.publishedAt(),
                file.expiresAt());
    }
}
