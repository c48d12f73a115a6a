package org.devlog.siteimport.site;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;

/** Takes apart and joins paths that have slashes, whatever the system. */
public final class Paths {
    private Paths() {}

    public static String name(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** Returns the folder without a slash at its end. That of a file at the top is empty. */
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
    public static String ownName(String path) {
        return stem(path).matches("(?i)_?index") ? name(folder(path)) : stem(path);
    }

    public static String firstPart(String path) {
        return path.split("/", 2)[0];
    }

    /** Joins paths, and resolves "." and "..". The result has no slash at either end, and never leads above the top. */
    public static String join(String... parts) {
        return SitePath.resolved(("/" + String.join("/", parts)).replaceAll("/++", "/"))
                .replaceAll("^/|/$", "");
    }

    /** Every path is within the empty folder, and a folder is within itself. */
    public static boolean isWithin(String path, String folder) {
        return folder.isEmpty() || path.equals(folder) || path.startsWith(folder + "/");
    }

    /** Returns what follows a folder that the path is within. */
    public static String below(String folder, String path) {
        return folder.isEmpty() || !isWithin(path, folder)
                ? path
                : path.substring(Math.min(path.length(), folder.length() + 1));
    }

    /** Lists the folders that hold a path, the nearest first and the empty one last. */
    public static List<String> foldersAbove(String path) {
        return Stream.concat(Stream.iterate(folder(path), above -> !above.isEmpty(), Paths::folder), Stream.of(""))
                .toList();
    }

    /** Tells whether a pattern with {@code *}, {@code **} and {@code ?} names the path or a folder that holds it. */
    public static boolean matches(String glob, String path) {
        String pattern = Pattern.compile("\\*\\*+/?|[*?{},]|[^*?{},]+")
                .matcher(join(glob))
                .results()
                .map(part -> switch (part.group()) {
                    case "*" -> "[^/]*";
                    case "?" -> "[^/]";
                    case "**/" -> "(?:.*/)?";
                    default ->
                        part.group().startsWith("**")
                                ? ".*"
                                : alternatives(part.group(), glob.matches("[^{}]*\\{[^{}]*}[^{}]*"));
                })
                .collect(Collectors.joining());
        return path.matches(pattern + "(?:/.*)?");
    }

    private static String alternatives(String part, boolean hasBraces) {
        return hasBraces && part.matches("[{},]")
                ? part.replace("{", "(?:").replace(",", "|").replace("}", ")")
                : Pattern.quote(part);
    }
}
