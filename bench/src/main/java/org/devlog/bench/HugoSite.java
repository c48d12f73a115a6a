package org.devlog.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A Hugo site of the benchmark's posts, with the plainest of themes and Hugo's defaults. */
final class HugoSite {
    private HugoSite() {}

    static Path make(Bench bench, String name) throws IOException {
        Path site = bench.work().resolve(name);
        Path layouts = Files.createDirectories(site.resolve("layouts/_default"));
        Files.writeString(site.resolve("config.toml"), "baseURL = 'http://localhost/'\n");
        Files.writeString(
                layouts.resolve("single.html"),
                "<!doctype html><title>{{ .Title }}</title><h1>{{ .Title }}</h1>{{ .TableOfContents }}{{ .Content }}");
        Files.writeString(
                layouts.resolve("list.html"),
                "<!doctype html>{{ range .Paginator.Pages }}<a href='{{ .RelPermalink }}'>{{ .Title }}</a>{{ .Summary }}{{ end }}");
        Bench.run(new ProcessBuilder(
                "cp",
                "-R",
                bench.posts().toString(),
                Files.createDirectories(site.resolve("content"))
                        .resolve("posts")
                        .toString()));
        Bench.run(new ProcessBuilder("chmod", "-R", "u+w", site.toString()));
        return site;
    }
}
