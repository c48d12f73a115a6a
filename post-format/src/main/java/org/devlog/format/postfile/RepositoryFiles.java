package org.devlog.format.postfile;

import java.util.Locale;
import java.util.Set;

/** Knows the Markdown files that are for a repository's contributors or its tools, such as {@code CONTRIBUTING.md}. */
public final class RepositoryFiles {
    /** Completes "Left out because they …". */
    public static final String REASON = "are for the repository's contributors or its tools";

    /** Hardly any post has one of these names. */
    private static final Set<String> CLEAR_NAMES = Set.of(
            "contributing",
            "contributors",
            "code_of_conduct",
            "codeowners",
            "changelog",
            "license",
            "licence",
            "unlicense",
            "copying",
            "maintainers",
            "pull_request_template",
            "issue_template",
            "copilot_instructions",
            "third_party_notices");

    /** A post may well have one of these names, but not in capitals. */
    private static final Set<String> NAMES_IN_CAPITALS = Set.of(
            "AGENT",
            "AGENTS",
            "ARCHITECTURE",
            "AUTHORS",
            "BUILDING",
            "CHANGES",
            "CITATION",
            "CLA",
            "CLAUDE",
            "CONVENTIONS",
            "COPYRIGHT",
            "CREDITS",
            "DCO",
            "DEPLOY",
            "DEPLOYMENT",
            "DEVELOPERS",
            "DEVELOPING",
            "DEVELOPMENT",
            "FUNDING",
            "GEMINI",
            "GOVERNANCE",
            "HACKING",
            "HISTORY",
            "INSTALL",
            "NOTICE",
            "OWNERS",
            "RELEASE",
            "RELEASES",
            "RELEASING",
            "ROADMAP",
            "SECURITY",
            "SKILL",
            "STYLEGUIDE",
            "SUMMARY",
            "SUPPORT",
            "TESTING",
            "TODO",
            "UPGRADING");

    /** Coding tools read a file of one of these names in any folder. */
    private static final Set<String> IN_ANY_FOLDER = Set.of("AGENTS", "CLAUDE", "GEMINI");

    private RepositoryFiles() {}

    /**
     * Tells whether the name is that of such a file. A file of that name is a post all the same if it has front
     * matter, as an exported post does.
     */
    public static boolean hasTheirName(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        String folder = path.substring(0, path.length() - name.length());
        String stem = name.split("\\.", 2)[0].replace('-', '_');
        boolean isClear = CLEAR_NAMES.contains(stem.toLowerCase(Locale.ROOT)) || stem.startsWith("LICENSE_");
        if (folder.isEmpty() || folder.equals("docs/")) {
            return isClear || NAMES_IN_CAPITALS.contains(stem);
        }
        return IN_ANY_FOLDER.contains(stem) || (isClear && stem.equals(stem.toUpperCase(Locale.ROOT)));
    }
}
