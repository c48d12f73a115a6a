package org.devlog.siteimport.sitemap;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.site.Entry;

/** A folder that a test fills with posts and an old sitemap. */
record OldSiteFolder(Path root) {
    OldSiteFolder file(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        Files.writeString(root.resolve(path), text);
        return this;
    }

    OldSiteFolder post(String path, String... frontMatter) throws IOException {
        return file(path, "---\n" + String.join("\n", frontMatter) + "\n---\nText\n");
    }

    OldSiteFolder sitemap(String... paths) throws IOException {
        return naming("old.xml").file("old.xml", urlset(paths));
    }

    OldSiteFolder naming(String files) throws IOException {
        return file("devlog.yml", "old_sitemap: " + files + "\n");
    }

    static String urlset(String... paths) {
        return Stream.of(paths)
                .map(path -> "<url><loc>https://old.example" + path + "</loc></url>\n")
                .collect(Collectors.joining(
                        "", "<urlset xmlns='http://www.sitemaps.org/schemas/sitemap/0.9'>\n", "</urlset>"));
    }

    SiteReader reader() throws IOException {
        return new SiteReader(root.toRealPath(), true, file -> false);
    }

    Entry entry(String path) throws IOException {
        return reader().entries().get(path);
    }

    List<String> addressesOf(String path) throws IOException {
        return entry(path).addresses();
    }

    /** Checks the sitemap as if each public post had been stored with the slug of its file's name. */
    SitemapReport report() throws IOException {
        SiteReader reader = reader();
        Map<String, String> slugs = new HashMap<>();
        reader.entries().forEach((path, entry) -> {
            if (entry.role() != Entry.Role.LEFT_OUT && !entry.isDraft()) {
                slugs.put(
                        path,
                        FileName.of(path)
                                .slug()
                                .firstFree(slug -> slugs.containsValue(slug.value()))
                                .value());
            }
        });
        return reader.checkOldSitemap(slugs, Set.of()).orElseThrow();
    }
}
