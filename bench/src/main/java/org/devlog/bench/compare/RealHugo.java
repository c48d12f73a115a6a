package org.devlog.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * Runs Hugo without modules, other programs or remote resources. Of the layouts of the blog and of the themes in its
 * folder, only the shortcodes and the partials stay.
 */
final class RealHugo implements RealGenerator {
    private static final Set<String> KEPT_LAYOUTS = Set.of("shortcodes", "partials");

    /** Hugo reads the settings of the environment last, so these win. */
    private static final String SETTINGS = """
            theme = [%s]
            themesDir = "themes"
            enableGitInfo = false
            refLinksErrorLevel = "WARNING"
            ignoreErrors = ["error-output-taxonomy"]
            disableKinds = ["RSS", "sitemap", "robotsTXT", "404"]
            [outputs]
            home = ["HTML"]
            section = ["HTML"]
            page = ["HTML"]
            [module]
            imports = []
            proxy = "off"
            [security.exec]
            allow = "none"
            [security.funcs]
            getenv = "none"
            [security.http]
            urls = "none"
            methods = "none"
            """;

    /** Hugo has only pages. One counts as a post if it is in a section and has content. */
    private static final String HOME_LAYOUT = """
            {{ $posts := slice }}
            {{ range where site.AllPages "Kind" "page" }}
              {{ if and .Section .Content }}
                {{ $posts = $posts | append (dict "path" .File.Filename "html" .Content) }}
              {{ end }}
            {{ end }}
            {{ (resources.FromString "%s" (jsonify $posts)).RelPermalink }}
            """.formatted(LISTING);

    @Override
    public void prepare(Path copy) throws IOException {
        List<String> themes = new ArrayList<>();
        for (Path theme : Folders.childrenOf(copy.resolve("themes"))) {
            if (Files.isDirectory(theme.resolve("layouts"))) {
                themes.add("'" + theme.getFileName() + "'");
                removeCodeAndLayouts(theme);
                removeSettings(theme);
            }
        }
        removeCodeAndLayouts(copy);
        Folders.delete(copy.resolve("config/production"));
        Folders.write(copy.resolve("config/production/config.toml"), SETTINGS.formatted(String.join(", ", themes)));
        Folders.write(copy.resolve("layouts/index.html"), HOME_LAYOUT);
    }

    @Override
    public List<String> command(Path copy) {
        return List.of(
                "hugo",
                "--environment",
                "production",
                "--destination",
                OUTPUT,
                "--cacheDir",
                copy.resolve("_cache").toString());
    }

    private static void removeCodeAndLayouts(Path root) throws IOException {
        Folders.delete(root.resolve("go.mod"));
        Folders.delete(root.resolve("_vendor"));
        for (Path layout : Folders.childrenOf(root.resolve("layouts"))) {
            if (!KEPT_LAYOUTS.contains(layout.getFileName().toString())) {
                Folders.delete(layout);
            }
        }
    }

    /** A theme's own settings can import modules. */
    private static void removeSettings(Path theme) throws IOException {
        for (Path file : Folders.childrenOf(theme)) {
            String name = file.getFileName().toString();
            if (name.startsWith("config") || name.startsWith("hugo.")) {
                Folders.delete(file);
            }
        }
    }
}
