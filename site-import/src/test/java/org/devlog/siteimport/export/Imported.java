package org.devlog.siteimport.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The result of importing an export into a folder.
 *
 * <p>Each sample under {@code src/test/resources/exports} has an export file, perhaps a folder {@code media}, and the
 * folder {@code expected} that an import must write.
 */
public record Imported(Path folder, ImportedFolder.Totals totals, List<String> warnings) {
    public static final Path SAMPLES = Path.of("src/test/resources/exports");

    /** Imports an export, with the folder "media" in {@code source} if there is one. */
    public static Imported from(BlogExport export, Path source, Path folder) throws IOException {
        Path media = source.resolve("media");
        Optional<MediaFolder> uploads =
                Files.isDirectory(media) ? Optional.of(new MediaFolder(media)) : Optional.empty();
        List<String> warnings = new ArrayList<>();
        ImportedFolder.Totals totals = new ImportedFolder(
                        folder, export, uploads, (path, warning) -> warnings.add(path + ": " + warning))
                .write();
        warnings.addAll(export.warnings());
        return new Imported(folder, totals, warnings);
    }

    /** Returns the text of every file that was written, by its path. */
    public Map<String, String> files() throws IOException {
        return filesIn(folder);
    }

    public String allText() throws IOException {
        return String.join("\n", files().values());
    }

    public static Map<String, String> expectedFiles(String sample) throws IOException {
        return filesIn(SAMPLES.resolve(sample).resolve("expected"));
    }

    private static Map<String, String> filesIn(Path root) throws IOException {
        Map<String, String> texts = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root)) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                texts.put(root.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return texts;
    }
}
