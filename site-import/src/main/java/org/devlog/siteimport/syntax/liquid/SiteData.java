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
import java.util.stream.IntStream;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Scripts;
import org.devlog.siteimport.site.SiteFiles;
import org.jspecify.annotations.Nullable;

/** Reads a site's folder of data files, for its templates. */
public final class SiteData {
    private static final Pattern CELL = Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^,\\n]*+))(,|\\n|\\z)");

    private SiteData() {}

    /** A file is read only when a template asks for it. One that is broken, or a script that holds more than plain texts, has no value. */
    public static Map<String, Object> in(SiteFiles files, String folder) {
        Map<String, String> paths = new TreeMap<>();
        files.namesIn(folder).stream()
                .filter(name -> !name.startsWith("."))
                .filter(name -> name.matches(".*\\.(?:ya?ml|json|csv|[cm]?js)") || files.hasFolder(folder + "/" + name))
                .forEach(name -> paths.put(Paths.withoutExtension(name), folder + "/" + name));
        Map<String, Object> read = new HashMap<>();
        return new AbstractMap<>() {
            @Override
            public @Nullable Object get(Object name) {
                return containsKey(name)
                        ? read.computeIfAbsent(name.toString(), key -> valueOf(files, requireNonNull(paths.get(key))))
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
            return files.textToShow(path)
                    .map(text -> path.endsWith(".csv")
                            ? rows(text)
                            : path.matches(".*\\.[cm]?js")
                                    ? Scripts.exportedTexts(text).orElse(null)
                                    : Fields.ofData(path, text))
                    .orElse(null);
        } catch (Failure.Unreadable broken) {
            return null;
        }
    }

    private static Object rows(String csv) {
        List<List<String>> lines = new ArrayList<>(List.of(new ArrayList<>()));
        for (Matcher cell = CELL.matcher(csv.strip());
                cell.find() && cell.start() < csv.strip().length(); ) {
            lines.get(lines.size() - 1)
                    .add(cell.group(1) == null ? cell.group(2) : cell.group(1).replace("\"\"", "\""));
            if (cell.group(3).equals("\n")) {
                lines.add(new ArrayList<>());
            }
        }
        List<String> names = lines.get(0);
        return lines.stream()
                .skip(1)
                .map(cells -> IntStream.range(0, Math.min(cells.size(), names.size()))
                        .boxed()
                        .collect(Collectors.toMap(names::get, cells::get, (first, second) -> second)))
                .toList();
    }
}
