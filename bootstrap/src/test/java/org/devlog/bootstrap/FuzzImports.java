package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Reader;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.devlog.adapter.api.certs.PrivateFiles;
import org.devlog.domain.Failure;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.reader.TranslatedFile;

/** The {@link Fuzz} targets that need files on disk: another generator's folder, and another engine's export. */
final class FuzzImports {
    /** For each generator, the file by which it is recognised, and the path of a post. */
    private static final Map<String, Layout> GENERATORS = Map.of(
            "jekyll", new Layout("_config.yml", "_posts/2021-03-04-a.md"),
            "hugo", new Layout("hugo.toml", "content/posts/a.md"),
            "zola", new Layout("config.toml", "content/a.md"),
            "hexo", new Layout("_config.yml", "source/_posts/a.md"),
            "astro", new Layout("astro.config.mjs", "src/content/blog/a.mdx"),
            "eleventy", new Layout(".eleventy.js", "posts/a.md"),
            "vault", new Layout(".obsidian/app.json", "a.md"));

    private record Layout(String configuration, String post) {}

    private interface FolderTask {
        boolean read(Path folder) throws IOException;
    }

    private FuzzImports() {}

    /** The input is a generator's name, its configuration and a post, with "@@@" between. */
    static boolean folder(byte[] input) {
        String[] parts = new String(input, UTF_8).split("@@@\n", 3);
        Layout layout = GENERATORS.get(parts[0]);
        return layout != null
                && parts.length == 3
                && inTemporaryFolder(folder -> {
                    write(folder.resolve(layout.configuration()), parts[1]);
                    write(folder.resolve(layout.post()), parts[2]);
                    try {
                        SiteReader site = new SiteReader(folder.toRealPath(), true, file -> false);
                        site.entries();
                        TranslatedFile sent = site.translate(layout.post(), parts[2]);
                        sent.lines().get();
                        return sent.isChanged();
                    } catch (Failure refused) {
                        return false;
                    }
                });
    }

    /** An import fails with a message or succeeds, and writes only inside its folder. */
    static boolean export(byte[] input) {
        return inTemporaryFolder(folder -> {
            Path file = Files.write(folder.resolve("export"), input);
            StringWriter output = new StringWriter();
            PrintWriter out = new PrintWriter(output, true);
            int status = Main.run(
                    Map.of(),
                    Clock.systemUTC(),
                    Reader.nullReader(),
                    out,
                    out,
                    false,
                    "import",
                    file.toString(),
                    folder.resolve("blog").toString());
            assertThat(output.toString()).doesNotContain("\tat org.devlog");
            assertThat(folder.toFile().list()).isSubsetOf("export", "blog");
            return status == 0;
        });
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }

    private static boolean inTemporaryFolder(FolderTask work) {
        try {
            Path folder = Files.createTempDirectory("devlog-fuzz");
            try {
                return work.read(folder);
            } finally {
                PrivateFiles.deleteAll(folder);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
