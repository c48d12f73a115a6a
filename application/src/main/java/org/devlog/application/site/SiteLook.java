package org.devlog.application.site;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.site.Snippets;
import org.devlog.format.site.Wording;
import org.devlog.format.text.TextDecoding;

/**
 * All that the pages take from the site as a whole, at one moment.
 *
 * @param intro Markdown, or empty
 * @param files the owner's files by their names below {@code /assets/site/}
 */
public record SiteLook(
        Site site,
        Wording words,
        String intro,
        List<SiteSettings.SiteLink> navigation,
        List<SiteSettings.SiteLink> profiles,
        Snippets snippets,
        boolean announcesNextPart,
        Map<String, byte[]> files) {

    /** The server's own settings and files win over the bundle's. */
    public static SiteLook of(LiveSite.ServerSettings server, SiteBundle bundle) {
        Map<String, byte[]> files = mergedFiles(server, bundle);
        SiteSettings settings = new SiteSettings(
                server.given().withDefaults(SiteSettings.of(bundle).keys()));
        Site defaults = server.defaults();
        String title = settings.oneLineText("title").orElse(defaults.title());
        Locale language = settings.language().orElse(defaults.language());
        Wording words = Wording.of(language, settings.keys().table("words").withDefaults(ownWords(files, language)));
        Site site = new Site(
                defaults.url(),
                title,
                settings.oneLineText("description").orElse(defaults.description()),
                settings.oneLineText("author").orElse(title),
                language,
                settings.zone().orElse(defaults.zone()),
                defaults.frameHosts(),
                words.all());
        return new SiteLook(
                site,
                words,
                settings.oneLineText("intro").orElse(""),
                textOf(files, "nav.md").map(SiteSettings::linksIn).orElseGet(() -> settings.links("nav")),
                settings.links("links"),
                new Snippets(
                        textOf(files, Snippets.HEAD).orElse(""),
                        textOf(files, Snippets.AFTER_POST).orElse(""),
                        settings.hosts()),
                settings.keys().is("announce_next_part", true),
                files);
    }

    public Optional<String> about() {
        return textOf(files, "about.md");
    }

    private static Map<String, byte[]> mergedFiles(LiveSite.ServerSettings server, SiteBundle bundle) {
        Map<String, byte[]> files = new HashMap<>();
        bundle.files().forEach((path, bytes) -> {
            if (path.startsWith(SiteBundle.FOLDER)) {
                files.put(path.substring(SiteBundle.FOLDER.length()), bytes);
            }
        });
        // The server's icon wins even if the bundle's icon has another extension.
        if (server.files().keySet().stream().anyMatch(SiteLook::isIcon)) {
            files.keySet().removeIf(SiteLook::isIcon);
        }
        files.putAll(server.files());
        return files;
    }

    private static boolean isIcon(String name) {
        return name.startsWith("icon.");
    }

    /** Reads the owner's translations. A broken file is ignored here, because it was reported when it was sent. */
    private static Fields ownWords(Map<String, byte[]> files, Locale language) {
        try {
            return Wording.namesOf(language).stream()
                    .flatMap(name -> textOf(files, "words/" + name + ".yml").stream())
                    .map(text -> Fields.ofConfiguration(".yml", text))
                    .reduce(Fields.NONE, Fields::withDefaults);
        } catch (Failure.Unreadable broken) {
            return Fields.NONE;
        }
    }

    private static Optional<String> textOf(Map<String, byte[]> files, String name) {
        try {
            return Optional.ofNullable(files.get(name))
                    .map(bytes -> TextDecoding.decode(bytes).text());
        } catch (Failure.Unreadable notText) {
            return Optional.empty();
        }
    }
}
