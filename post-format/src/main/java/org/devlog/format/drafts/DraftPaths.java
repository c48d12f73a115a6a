package org.devlog.format.drafts;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds draft hints in the path of a file. */
final class DraftPaths {
    /** Matches Jekyll's folder for drafts, as in {@code blog/_drafts/a.md}. */
    private static final Pattern JEKYLL_DRAFTS = Pattern.compile("(?i)(?:^|/)_drafts/");

    /**
     * Matches the folder in {@code drafts/a.md} or {@code private/a.md} (group 1), or the {@code .draft} in
     * {@code a.draft.md} (group 2).
     */
    private static final Pattern DRAFT_PART = Pattern.compile("(?i)(?:^|/)(_?drafts?/|_?private/)|(\\.draft)\\.\\w+$");

    private DraftPaths() {}

    /** A file in this folder is always a draft, whatever its front matter says. */
    static boolean isInJekyllDrafts(String location) {
        return JEKYLL_DRAFTS.matcher(location).find();
    }

    /** Returns the part of a path that makes the file a draft, unless its front matter says otherwise. */
    static Optional<String> findDraftPart(String path) {
        Matcher part = DRAFT_PART.matcher(path);
        return part.find() ? Optional.of(requireNonNullElse(part.group(1), part.group(2))) : Optional.empty();
    }
}
