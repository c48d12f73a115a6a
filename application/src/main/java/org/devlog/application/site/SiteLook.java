package org.devlog.application.site;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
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
        List<SiteSettings.OwnLink> navigation,
        List<SiteSettings.OwnLink> profiles,
        Snippets snippets,
        boolean announcesNextPart,
        Map<String, byte[]> files) {

    /** The server's own settings and files win over the bundle's. */
    public static SiteLook of(LiveSite.OnServer server, SiteBundle bundle) {
        Map<String, byte[]> files = new HashMap<>();
        bundle.files().entrySet().stream()
                .filter(file -> file.getKey().startsWith(SiteBundle.FOLDER))
                .filter(file -> !file.getKey().startsWith(SiteBundle.FOLDER + "icon.")
                        || server.files().keySet().stream().noneMatch(name -> name.startsWith("icon.")))
                .forEach(file -> files.put(file.getKey().substring(SiteBundle.FOLDER.length()), file.getValue()));
        files.putAll(server.files());
        SiteSettings said =
                new SiteSettings(server.given().over(SiteSettings.of(bundle).keys()));
        Site defaults = server.defaults();
        String title = said.line("title").orElse(defaults.title());
        Locale language = said.language().orElse(defaults.language());
        Wording words = Wording.of(language, said.keys().table("words").over(ownWords(files, language)));
        Site site = new Site(
                defaults.url(),
                title,
                said.line("description").orElse(defaults.description()),
                said.line("author").orElse(title),
                language,
                said.zone().orElse(defaults.zone()),
                defaults.frameHosts(),
                words.all());
        return new SiteLook(
                site,
                words,
                said.line("intro").orElse(""),
                textOf(files, "nav.md").map(SiteSettings::linksIn).orElseGet(() -> said.links("nav")),
                said.links("links"),
                new Snippets(
                        textOf(files, Snippets.HEAD).orElse(""),
                        textOf(files, Snippets.AFTER_POST).orElse(""),
                        said.hosts()),
                said.keys().is("announce_next_part", true),
                files);
    }

    public Optional<String> about() {
        return textOf(files, "about.md");
    }

    /** A file that is broken was reported when it was sent, and changes no word. */
    private static Fields ownWords(Map<String, byte[]> files, Locale language) {
        try {
            return Stream.of(language.toLanguageTag(), language.getLanguage())
                    .flatMap(name -> textOf(files, "words/" + name + ".yml").stream())
                    .map(text -> Fields.ofConfiguration(".yml", text))
                    .reduce(Fields.NONE, Fields::over);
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
