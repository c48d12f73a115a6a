package org.devlog.bench.compare;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs Jekyll in safe mode, without plugins, a theme or layouts. The blog's includes and data stay. */
final class RealJekyll implements RealGenerator {
    private static final String SETTINGS_FILE = "_comparison.yml";

    private static final String SETTINGS = """
            theme: false
            plugins: []
            gems: []
            whitelist: []
            include: [%s]
            """.formatted(LISTING);

    /** Jekyll renders posts before pages, so this page sees their HTML. */
    private static final String LISTING_TEMPLATE = """
            ---
            permalink: /LISTING
            ---
            [{% for post in site.posts %}
            {"path": {{ post.path | jsonify }}, "html": {{ post.content | jsonify }}}{% unless forloop.last %},{% endunless %}
            {% endfor %}]
            """.replace("LISTING", LISTING);

    static boolean isAt(Path blog) {
        return Files.exists(blog.resolve("_config.yml")) || Files.isDirectory(blog.resolve("_posts"));
    }

    @Override
    public void prepare(Path copy) throws IOException {
        for (String name : List.of("_plugins", "_layouts", "Gemfile", "Gemfile.lock")) {
            Folders.delete(copy.resolve(name));
        }
        // Other pages often need a plugin or the theme. They stay as empty pages, because posts link to them.
        for (Path file : Folders.filesIn(copy)) {
            String path = "/" + copy.relativize(file);
            if (!path.contains("/_posts/")
                    && !path.startsWith("/_includes/")
                    && !path.startsWith("/_data/")
                    && !path.equals("/_config.yml")) {
                Folders.keepOnlyFrontMatter(file);
            }
        }
        Files.writeString(copy.resolve(SETTINGS_FILE), SETTINGS);
        Files.writeString(copy.resolve(LISTING), LISTING_TEMPLATE);
    }

    @Override
    public List<String> command(Path copy) {
        String settings = Files.exists(copy.resolve("_config.yml")) ? "_config.yml," + SETTINGS_FILE : SETTINGS_FILE;
        return List.of(
                "jekyll",
                "build",
                "--safe",
                "--source",
                copy.toString(),
                "--destination",
                OUTPUT,
                "--config",
                settings);
    }
}
