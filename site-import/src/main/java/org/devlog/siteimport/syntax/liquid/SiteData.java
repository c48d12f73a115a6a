package org.devlog.siteimport.syntax.liquid;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.jspecify.annotations.Nullable;

/** Reads a site's folder of data files, for its templates. */
public final class SiteData {
    /**
     * Matches {@code "a ""b""",} or {@code a,}. Group 1 is a quoted cell, group 2 a plain one, and group 3 the
     * separator.
     */
    private static final Pattern CSV_CELL = Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,\\n]*+))(,|\\n|\\z)");

    /** Matches "tools.yml", "books.csv" and "site.js". */
    private static final Pattern DATA_FILE = Pattern.compile(".*\\.(?:ya?ml|json|csv|[cm]?js)");

    /** Matches "site.js" and "site.mjs". */
    private static final Pattern SCRIPT_FILE = Pattern.compile(".*\\.[cm]?js");

    private SiteData() {}

    /**
     * Returns a map that reads a file only when a template asks for it. A broken file has no value, and neither has a
     * script that holds more than plain strings.
     */
    public static Map<String, Object> in(SiteFiles files, String folder) {
        Map<String, String> paths = new TreeMap<>();
        files.namesIn(folder).stream()
                .filter(name -> !name.startsWith("."))
                .filter(name -> DATA_FILE.matcher(name).matches() || files.hasFolder(folder + "/" + name))
                .forEach(name -> paths.put(SlashPaths.withoutExtension(name), folder + "/" + name));
        Map<String, Object> loaded = new HashMap<>();
        return new AbstractMap<>() {
            @Override
            public @Nullable Object get(Object name) {
                return containsKey(name)
                        ? loaded.computeIfAbsent(name.toString(), key -> valueOf(files, requireNonNull(paths.get(key))))
                        : null;
            }

            @Override
            public boolean containsKey(Object name) {
                return name instanceof String && paths.containsKey(name);
            }

            @Override
            public Set<String> keySet() {
                return paths.keySet();
            }

            @Override
            public Set<Map.Entry<String, Object>> entrySet() {
                return paths.keySet().stream()
                        .map(name -> Map.entry(name, requireNonNullElse(get(name), (Object) "")))
                        .collect(Collectors.toCollection(LinkedHashSet::new));
            }
        };
    }

    private static @Nullable Object valueOf(SiteFiles files, String path) {
        if (files.hasFolder(path)) {
            return in(files, path);
        }
        try {
            return files.publishableText(path).map(text -> parse(path, text)).orElse(null);
        } catch (Failure.Unreadable broken) {
            return null;
        }
    }

    private static @Nullable Object parse(String path, String text) {
        if (path.endsWith(".csv")) {
            return csvRows(text);
        }
        if (SCRIPT_FILE.matcher(path).matches()) {
            return JavaScriptValues.exportedStrings(text).orElse(null);
        }
        return Fields.ofData(path, text);
    }

    /** Returns each row as a map, whose keys are the cells of the first line. */
    private static List<Map<String, String>> csvRows(String csv) {
        List<List<String>> lines = csvLines(csv.strip());
        List<String> names = lines.get(0);
        List<Map<String, String>> rows = new ArrayList<>();
        for (List<String> cells : lines.subList(1, lines.size())) {
            Map<String, String> row = new HashMap<>();
            for (int i = 0; i < Math.min(cells.size(), names.size()); i++) {
                row.put(names.get(i), cells.get(i));
            }
            rows.add(row);
        }
        return rows;
    }

    private static List<List<String>> csvLines(String csv) {
        List<List<String>> lines = new ArrayList<>();
        List<String> line = new ArrayList<>();
        Matcher cell = CSV_CELL.matcher(csv);
        while (cell.find() && cell.start() < csv.length()) {
            line.add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            if (cell.group(3).equals("\n")) {
                lines.add(line);
                line = new ArrayList<>();
            }
        }
        lines.add(line);
        return lines;
    }
}
