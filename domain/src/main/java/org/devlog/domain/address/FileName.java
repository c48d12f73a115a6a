package org.devlog.domain.address;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** What the name of a post's file says: its slug and, in Jekyll's style, its date. */
public record FileName(Slug slug, @Nullable LocalDate date) {
    private static final List<String> EXTENSIONS = List.of(".md", ".markdown");
    /** Matches a name that starts with a date, such as {@code 2024-03-01-hello}. */
    private static final Pattern DATED = Pattern.compile("(\\d{4}-\\d{2}-\\d{2})[-_ ](.+)");

    public static boolean isMarkdown(String path) {
        return extensionLength(path) > 0;
    }

    private static int extensionLength(String path) {
        for (String extension : EXTENSIONS) {
            if (path.regionMatches(true, path.length() - extension.length(), extension, 0, extension.length())) {
                return extension.length();
            }
        }
        return 0;
    }

    /** Reads a path whose parts are separated by slashes. An {@code index.md} is named by its folder. */
    public static FileName of(String path) {
        return of(path, Slug::fromText);
    }

    /** Reads a path, with another way of making a slug from the words in its name. */
    public static FileName of(String path, Function<String, Slug> spelling) {
        String name = baseName(path);
        Matcher dated = DATED.matcher(name);
        if (!dated.matches()) {
            return new FileName(spelling.apply(name), null);
        }
        try {
            return new FileName(spelling.apply(dated.group(2)), LocalDate.parse(dated.group(1)));
        } catch (DateTimeException notADate) {
            return new FileName(spelling.apply(name), null);
        }
    }

    /** Returns the name as it was typed, without its date and its extension. */
    public static String wordsOf(String path) {
        String name = baseName(path);
        Matcher dated = DATED.matcher(name);
        return dated.matches() ? dated.group(2) : name;
    }

    /** Returns the file's name without its extension. For an {@code index.md}, returns the name of its folder. */
    private static String baseName(String path) {
        int slash = path.lastIndexOf('/');
        String name = path.substring(slash + 1, path.length() - extensionLength(path));
        if (slash > 0 && name.equalsIgnoreCase("index")) {
            return path.substring(path.lastIndexOf('/', slash - 1) + 1, slash);
        }
        return name;
    }
}
