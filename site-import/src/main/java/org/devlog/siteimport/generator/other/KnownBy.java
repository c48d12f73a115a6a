package org.devlog.siteimport.generator.other;

import java.util.List;
import java.util.Optional;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/**
 * A generator that Devlog can name, and the configuration file by which it is known.
 *
 * @param file without its extension if that is one for JavaScript
 */
record KnownBy(String generator, String file) {
    static final String PELICAN = "Pelican";
    static final String DOCUSAURUS = "Docusaurus";

    /** To tell one more generator from plain notes, add it here. */
    private static final List<KnownBy> ALL = List.of(
            new KnownBy(PELICAN, "pelicanconf.py"),
            new KnownBy(PELICAN, "pelican.conf.py"),
            new KnownBy(DOCUSAURUS, "docusaurus.config"),
            new KnownBy("Gatsby", "gatsby-config"),
            new KnownBy("Next.js", "next.config"),
            new KnownBy("Next.js", "next-env.d.ts"),
            new KnownBy("Nuxt", "nuxt.config"),
            new KnownBy("SvelteKit", "svelte.config"),
            new KnownBy("Gridsome", "gridsome.config"),
            new KnownBy("Remix", "remix.config"),
            new KnownBy("React Router", "react-router.config"),
            new KnownBy("VitePress", ".vitepress/config"),
            new KnownBy("VuePress", ".vuepress/config"),
            new KnownBy("Lume", "_config.ts"),
            new KnownBy("Metalsmith", "metalsmith.json"),
            new KnownBy("MkDocs", "mkdocs.yml"),
            new KnownBy("Quarto", "_quarto.yml"),
            new KnownBy("Bridgetown", "bridgetown.config.yml"),
            new KnownBy("Hakyll", "site.hs"));

    /** These sites may have no configuration file, so they are also known by the build command in {@code package.json}. */
    private static final List<KnownBy> PACKAGES =
            List.of(new KnownBy("Next.js", "next"), new KnownBy("Gatsby", "gatsby"));

    private static final List<String> ENDINGS = List.of("", ".js", ".mjs", ".cjs", ".ts", ".mts");

    /** Returns the generator with the whole name of the file that was found. */
    static Optional<KnownBy> in(SiteFiles files) {
        for (KnownBy known : ALL) {
            Optional<String> file = files.firstOf(
                    ENDINGS.stream().map(ending -> known.file() + ending).toArray(String[]::new));
            if (file.isPresent()) {
                return Optional.of(new KnownBy(known.generator(), file.get()));
            }
        }
        String packages = files.text("package.json").orElse("");
        return PACKAGES.stream()
                .filter(known -> packages.contains("\"" + known.file() + " build"))
                .map(known -> new KnownBy(known.generator(), "package.json"))
                .findFirst();
    }

    boolean is(String name) {
        return generator.equals(name);
    }

    boolean isScript() {
        return ENDINGS.contains(file.substring(SlashPaths.withoutExtension(file).length()));
    }
}
