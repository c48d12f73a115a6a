package org.devlog.siteimport.generator;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertAll;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.reader.TranslatedFile;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.function.Executable;

/**
 * Reads a sample site, and compares the result with the site's {@code expected} folder. The README in
 * {@code src/test/resources/sites} says how to add a site.
 */
public final class SampleSite {
    /** The sites are read in place, because Maven leaves out some dot-files when it copies resources. */
    private static final Path SITES = Path.of("src/test/resources/sites");

    private final Path input;
    private final Path expected;
    private final StringBuilder listing = new StringBuilder();
    /** The text that was produced, by the path of the file that it must equal. */
    private final Map<Path, String> actual = new TreeMap<>();

    private SampleSite(String name) {
        input = SITES.resolve(name).resolve("input");
        expected = SITES.resolve(name).resolve("expected");
    }

    /** Opens the input of a site such as "hugo/links". */
    public static SiteReader open(String name) throws IOException {
        return new SampleSite(name).reader();
    }

    /** Fails with the lines that differ, for every file that is not as expected. */
    public static void check(String name) {
        try {
            SampleSite site = new SampleSite(name);
            site.read();
            if (Boolean.getBoolean("updateSites")) {
                site.overwriteExpected();
            }
            site.compare();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private SiteReader reader() throws IOException {
        return new SiteReader(input.toRealPath(), true, file -> file.endsWith("ignored-by-git.md"));
    }

    private void read() throws IOException {
        try {
            SiteReader reader = reader();
            listing.append("Recognised " + reader.description() + ".\n");
            for (Map.Entry<String, Entry> file : reader.entries().entrySet()) {
                readFile(reader, file.getKey(), file.getValue());
            }
        } catch (Failure.Unreadable failure) {
            listing.append("The site cannot be read. " + failure.getMessage() + "\n");
        }
        actual.put(expected.resolve("files.txt"), listing.toString());
    }

    private void readFile(SiteReader reader, String path, Entry entry) throws IOException {
        listing.append("\n" + path + "\n");
        if (entry.role() == Entry.Role.LEFT_OUT) {
            list("left out", "such files " + entry.reason());
            return;
        }
        TranslatedFile translated = reader.translate(path, Files.readString(input.resolve(path)));
        list("kind", entry.role() == Entry.Role.POST ? "post" : "page");
        reader.slugOf(path).ifPresent(slug -> list("slug", slug));
        entry.addresses().forEach(address -> list("old address", address));
        translated.warnings().forEach(warning -> list("warning", warning));
        translated.ownShortcodes().forEach(shortcode -> list("guessed shortcode", shortcode.name()));
        actual.put(expected.resolve(path.endsWith(".md") ? path : path + ".md"), translated.text());
    }

    private void list(String label, Object value) {
        listing.append("  " + label + ": " + value + "\n");
    }

    private void compare() throws IOException {
        List<Path> files = expectedFiles();
        List<Executable> checks = new ArrayList<>();
        checks.add(() -> assertThat(actual.keySet()).containsExactlyInAnyOrderElementsOf(files));
        for (Path file : files) {
            String expectedText = Files.readString(file);
            byte[] actualText = actual.getOrDefault(file, "").getBytes(UTF_8);
            // AssertJ compares streams line by line, and its message is a diff.
            checks.add(() -> assertThat(new ByteArrayInputStream(actualText))
                    .as("%s", file)
                    .hasSameContentAs(new ByteArrayInputStream(expectedText.getBytes(UTF_8))));
        }
        assertAll(checks);
    }

    private void overwriteExpected() throws IOException {
        Files.createDirectories(expected);
        for (Path file : expectedFiles()) {
            Files.delete(file);
        }
        for (Map.Entry<Path, String> file : actual.entrySet()) {
            Files.createDirectories(file.getKey().getParent());
            Files.writeString(file.getKey(), file.getValue());
        }
    }

    private List<Path> expectedFiles() throws IOException {
        try (Stream<Path> paths = Files.walk(expected)) {
            return paths.filter(Files::isRegularFile).toList();
        }
    }
}
