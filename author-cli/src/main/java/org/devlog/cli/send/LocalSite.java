package org.devlog.cli.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.KnownFileJson;
import org.devlog.apimodel.answers.SiteJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.cli.checkout.AttachmentGuard;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.plan.Staleness;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.site.Snippets;
import org.devlog.format.site.Wording;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.SiteFiles;

/**
 * The site's own files as a folder has them, and what their author should be told about them.
 *
 * @param warnings by the path of the file that they are about
 */
public record LocalSite(SiteBundle bundle, List<Map.Entry<String, WarningJson>> warnings) {
    private static final SortedMap<String, String> MISNAMED = new TreeMap<>(Map.of(
            "devlog.yaml",
            SiteBundle.SETTINGS,
            ".devlog.yml",
            SiteBundle.SETTINGS,
            ".site/devlog.yml",
            SiteBundle.SETTINGS,
            ".site/styles.css",
            ".site/style.css",
            ".site/custom.css",
            ".site/style.css",
            ".site/favicon.svg",
            ".site/icon.svg",
            ".site/favicon.png",
            ".site/icon.png",
            ".site/favicon.ico",
            ".site/icon.ico",
            ".site/after_post.html",
            ".site/after-post.html"));

    /**
     * Reads them from the folder or, where that has none, from the root of the site that it lies in or holds.
     *
     * @throws Failure when they are too large, or their settings cannot be read
     */
    public static LocalSite read(Checkout checkout) throws IOException {
        Path named = checkout.folder().root();
        Path root = Files.exists(named.resolve(SiteBundle.SETTINGS)) || Files.exists(named.resolve(SiteBundle.FOLDER))
                ? named
                : checkout.site().root();
        Checkout whole = checkout.whole();
        LocalSite site = new LocalSite(
                new SiteBundle(
                        whole.folder().location(),
                        whole.sourceOfPlacing(List.of()),
                        checkout.site().oldSite().about().yaml(),
                        new TreeMap<>()),
                new ArrayList<>());
        List<String> paths = pathsIn(root);
        for (String path : paths) {
            site.add(whole, path, root.resolve(path));
        }
        site.advise();
        MISNAMED.forEach((wrong, right) -> {
            if (Files.exists(root.resolve(wrong)) && !Files.exists(root.resolve(right))) {
                site.warn(wrong, new Warning("Devlog looks for no file of this name. Did you mean " + right + "?"));
            }
        });
        return new LocalSite(
                new SiteBundle(
                                site.bundle.folder(),
                                whole.sourceOfPlacing(paths.stream()
                                        .map(path -> whole.folder().pathOf(root.resolve(path)))
                                        .toList()),
                                site.bundle.inherited(),
                                site.bundle.files())
                        .checked(),
                site.warnings);
    }

    /** Tells whether this checkout has seen the version that another sent. */
    public static Optional<String> whyBehind(Checkout checkout, SiteJson stored) {
        KnownFileJson known = new KnownFileJson(
                stored.folder(), stored.fingerprint(), false, true, 0, "", false, false, false, stored.source(), null);
        List<Staleness.Verdict> verdicts = Stream.of(SiteBundle.SETTINGS, ".site")
                .map(path -> new Staleness(checkout.whole()).of(known, path, Optional.empty()))
                .toList();
        return verdicts.stream().anyMatch(Staleness.Verdict::allowsReplacing)
                ? Optional.empty()
                : Optional.of(Staleness.cause(known, verdicts.get(0)));
    }

    /** A dot-file or a spare copy is passed over in silence, since editors and systems leave them everywhere. */
    private static List<String> pathsIn(Path root) throws IOException {
        SiteFiles files = new SiteFiles(root);
        try (Stream<Path> inside = Files.isDirectory(root.resolve(SiteBundle.FOLDER))
                ? Files.walk(root.resolve(SiteBundle.FOLDER))
                : Stream.empty()) {
            return Stream.concat(Stream.of(root.resolve(SiteBundle.SETTINGS)), inside)
                    .filter(Files::isRegularFile)
                    .map(files::pathOf)
                    .filter(path ->
                            !path.contains("/.") && !path.matches(".*(?:[~#]|\\.(?:swp|bak|orig)|/Thumbs\\.db)"))
                    .sorted()
                    .toList();
        }
    }

    private void add(Checkout whole, String path, Path file) throws IOException {
        if (whole.ignores(whole.folder().pathOf(file))) {
            return;
        }
        boolean leadsAway = !whole.folder().holds(file)
                || ("/" + whole.folder().pathOf(file.toRealPath()))
                        .replace("/.site/", "/")
                        .contains("/.");
        if (!SiteBundle.canHold(path)
                || leadsAway
                || Files.size(file) > SiteBundle.LIMIT_BYTES
                || AttachmentGuard.isKey(file)) {
            warn(
                    path,
                    new Warning(
                            "It was not sent. A file of the site lies inside the folder and at most five deep in .site, is at most 16 MiB, and is no private key."));
        } else {
            bundle.files().put(path, Files.readAllBytes(file));
        }
    }

    private void advise() {
        SiteSettings settings = SiteSettings.of(bundle);
        settings.advice(FolderOptions.KEYS).forEach(warning -> warn(SiteBundle.SETTINGS, warning));
        for (String path : bundle.files().keySet()) {
            try {
                if (path.matches("\\.site/words/.*\\.yml")) {
                    Wording.adviceOn(Fields.ofConfiguration(
                                    path, bundle.text(path).orElseThrow()))
                            .forEach(warning -> warn(path, warning));
                } else if (path.equals(SiteBundle.FOLDER + Snippets.HEAD)
                        || path.equals(SiteBundle.FOLDER + Snippets.AFTER_POST)) {
                    Snippets.adviceOn(bundle.text(path).orElseThrow(), settings.hosts())
                            .forEach(advice -> warn(path, new Warning(advice)));
                }
            } catch (Failure.Unreadable broken) {
                warn(path, new Warning(broken.line(), broken.reason()));
            }
        }
    }

    private void warn(String path, Warning warning) {
        warnings.add(Map.entry(path, WarningJson.at(warning.line(), warning.message())));
    }
}
