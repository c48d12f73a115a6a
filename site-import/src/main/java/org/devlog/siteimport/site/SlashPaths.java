package org.devlog.siteimport.site;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.format.text.LinearPattern;

/** Splits and joins paths that are separated by slashes, on every operating system. */
public final class SlashPaths {
    /** Matches "index" and "_index". */
    private static final Pattern INDEX_STEM = Pattern.compile("(?i)_?index");

    /** Matches "/" and "//". */
    private static final Pattern SLASHES = Pattern.compile("/++");

    /** Matches the first and the last slash in "/a/b/". */
    private static final Pattern OUTER_SLASH = Pattern.compile("^/|/$");

    /** Matches "?" in "a.png?w=1", and "#" in "a.html#top". */
    private static final Pattern QUERY_OR_FRAGMENT_START = Pattern.compile("[?#]");

    /** Matches one part of a glob: a wildcard such as "**", a brace, a comma, or plain text such as "posts". */
    private static final Pattern GLOB_PART = Pattern.compile("\\*\\*+/?|[*?{},]|[^*?{},]+");

    /** Matches "*.{md,html}". */
    private static final Pattern ONE_PAIR_OF_BRACES = Pattern.compile("[^{}]*\\{[^{}]*}[^{}]*");

    /** Matches "" and "/a/b.md" after the path of a folder. */
    private static final String ANYTHING_BELOW = "(?:/.*)?";

    private SlashPaths() {}

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the folder without a trailing slash. For a file in the root, that is "". */
    public static String folder(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    public static String withoutExtension(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') + 1 ? path.substring(0, dot) : path;
    }

    /** Returns the name without its extension. */
    public static String stem(String path) {
        return withoutExtension(name(path));
    }

    /** Returns the stem, or for an index file the name of its folder. */
    public static String pageName(String path) {
        return INDEX_STEM.matcher(stem(path)).matches() ? name(folder(path)) : stem(path);
    }

    public static String firstSegment(String path) {
        return path.split("/", 2)[0];
    }

    public static String withoutQueryOrFragment(String address) {
        return QUERY_OR_FRAGMENT_START.split(address, 2)[0];
    }

    /**
     * Joins paths, and resolves "." and "..". The result has no slash at either end, and never leads above the root.
     */
    public static String join(String... parts) {
        String joined = SLASHES.matcher("/" + String.join("/", parts)).replaceAll("/");
        return OUTER_SLASH.matcher(SitePath.resolved(joined)).replaceAll("");
    }

    /** Every path is within the empty folder, and a folder is within itself. */
    public static boolean isWithin(String path, String folder) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    /** Returns the part of a path after the folder. A path that is not within the folder is returned unchanged. */
    public static String below(String folder, String path) {
        return folder.isEmpty() || !isWithin(path, folder)
                ? path
                : path.substring(Math.min(path.length(), folder.length() + 1));
    }

    /** Lists the folders that hold a path, the nearest first and the empty one last. */
    public static List<String> foldersAbove(String path) {
        return Stream.concat(Stream.iterate(folder(path), above -> !above.isEmpty(), SlashPaths::folder), Stream.of(""))
                .toList();
    }

    /**
     * Tells whether a glob matches the path or a folder that holds it. A glob may have {@code *}, {@code **}, {@code ?}
     * and one list of alternatives such as {@code {md,html}}.
     */
    public static boolean matchesGlob(String glob, String path) {
        boolean hasAlternatives = ONE_PAIR_OF_BRACES.matcher(glob).matches();
        String regex = GLOB_PART
                .matcher(join(glob))
                .results()
                .map(part -> regexOf(part.group(), hasAlternatives))
                .collect(Collectors.joining());
        return LinearPattern.compile(regex + ANYTHING_BELOW).matcher(path).matches();
    }

    private static String regexOf(String globPart, boolean hasAlternatives) {
        return switch (globPart) {
            case "*" -> "[^/]*";
            case "?" -> "[^/]";
            case "**/" -> "(?:.*/)?";
            case "{" -> hasAlternatives ? "(?:" : LinearPattern.quote(globPart);
            case "," -> hasAlternatives ? "|" : LinearPattern.quote(globPart);
            case "}" -> hasAlternatives ? ")" : LinearPattern.quote(globPart);
            default -> globPart.startsWith("**") ? ".*" : LinearPattern.quote(globPart);
        };
    }
}
