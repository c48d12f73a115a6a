package org.devlog.bootstrap;

import java.util.List;
import java.util.stream.Stream;

/** The kinds of folder that a sync reads, each with the least that makes it one, and with its own ways to use a file. */
enum SourceKind {
    NOTES("devlog.yml", "title: Notes", ""),
    VAULT(".obsidian/app.json", "{}", "", "![[%3$s]]", "[[%3$s]]"),
    JEKYLL("_config.yml", "title: Jekyll", "_posts/", "{%% include_relative %s %%}", "{%% include_code %2$s %%}"),
    HUGO(
            "hugo.toml",
            "baseURL = 'https://old.example/'",
            "content/posts/",
            "{{< readfile file=\"%2$s\" >}}",
            "{{< figure src=\"%s\" >}}"),
    ZOLA("config.toml", "base_url = 'https://old.example'", "content/posts/", "{{ include_code(path=\"%2$s\") }}"),
    ELEVENTY("eleventy.config.js", "", "posts/", "{%% include \"./%s\" %%}"),
    ASTRO("astro.config.mjs", "", "src/content/blog/"),
    HEXO("package.json", "{\"hexo\": {}}", "source/_posts/", "{%% include_code ../../../%2$s %%}", "{%% img %s %%}");

    /** In each way, the arguments are the file's path from the post, its path from the root, and its name. */
    private static final List<String> COMMON_WAYS = List.of(
            "[A file](%s)",
            "![A picture](%s)", "<img src=\"%s\">", "<video src=\"%s\"></video>", "[From the top](/%2$s)");

    final String configuration;
    final String configurationText;
    final String postsFolder;
    private final List<String> ownWays;

    SourceKind(String configuration, String configurationText, String postsFolder, String... ownWays) {
        this.configuration = configuration;
        this.configurationText = configurationText;
        this.postsFolder = postsFolder;
        this.ownWays = List.of(ownWays);
    }

    /** Returns the way from a post to a file, which is given by its path from the root. */
    String wayTo(String path) {
        return "../".repeat((int)
                        postsFolder.chars().filter(letter -> letter == '/').count())
                + path;
    }

    /** Writes every reference to a file that this kind of source knows. */
    List<String> referencesTo(String path) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return Stream.concat(COMMON_WAYS.stream(), ownWays.stream())
                .map(way -> way.formatted(wayTo(path), path, name))
                .toList();
    }
}
