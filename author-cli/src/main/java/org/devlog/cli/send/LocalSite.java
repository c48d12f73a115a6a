package org.devlog.cli.send;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.cli.checkout.AttachmentGuard;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.Folder;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.site.SiteBundle;
import org.devlog.siteimport.site.SiteFiles;

/** The site's own files as a folder has them, and what their author should be told about them. */
public record LocalSite(SiteBundle bundle, List<FileWarning> warnings) {
    /** Matches a file that an editor or the system left behind, such as {@code .site/style.css.bak}. */
    private static final Pattern LEFTOVER = Pattern.compile(".*(?:[~#]|\\.(?:swp|bak|orig)|/Thumbs\\.db)");

    /**
     * Reads {@code devlog.yml} and {@code .site} from the folder. If the folder has neither, they are read from the
     * root of the generator's site.
     *
     * @throws Failure when the files are too large, or the settings cannot be read
     */
    public static LocalSite read(Checkout checkout) throws IOException {
        Path root = rootOf(checkout);
        Checkout whole = checkout.wholeSite();
        SortedMap<String, byte[]> files = new TreeMap<>();
        List<FileWarning> warnings = new ArrayList<>();
        List<String> pathsInCheckout = new ArrayList<>();
        for (String path : pathsIn(root)) {
            Path file = root.resolve(path);
            pathsInCheckout.add(whole.folder().pathOf(file));
            if (whole.ignores(whole.folder().pathOf(file))) {
                continue;
            }
            Optional<String> objection = objection(whole.folder(), path, file);
            if (objection.isPresent()) {
                warnings.add(FileWarning.of(path, new Warning("It was not sent, because it " + objection.get() + ".")));
            } else {
                files.put(path, Files.readAllBytes(file));
            }
        }
        SiteBundle bundle = new SiteBundle(
                whole.folder().location(),
                whole.sourceOfPaths(pathsInCheckout),
                checkout.site().oldSite().settings().yaml(),
                files);
        warnings.addAll(SiteAdvice.on(bundle, root));
        return new LocalSite(bundle.checked(), warnings);
    }

    private static Path rootOf(Checkout checkout) {
        Path folder = checkout.folder().root();
        boolean hasOwnSite =
                Files.exists(folder.resolve(SiteBundle.SETTINGS)) || Files.exists(folder.resolve(SiteBundle.FOLDER));
        return hasOwnSite ? folder : checkout.site().root();
    }

    /** Dot-files and leftovers are skipped without a warning, because editors and systems leave them everywhere. */
    private static List<String> pathsIn(Path root) throws IOException {
        SiteFiles files = new SiteFiles(root);
        Path folder = root.resolve(SiteBundle.FOLDER);
        try (Stream<Path> inside = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return Stream.concat(Stream.of(root.resolve(SiteBundle.SETTINGS)), inside)
                    .filter(Files::isRegularFile)
                    .map(files::pathOf)
                    .filter(path ->
                            !path.contains("/.") && !LEFTOVER.matcher(path).matches())
                    .sorted()
                    .toList();
        }
    }

    private static Optional<String> objection(Folder folder, String path, Path file) throws IOException {
        if (!SiteBundle.canHold(path)) {
            return Optional.of("lies more than five folders deep in .site, or has a name that cannot be served");
        }
        if (!folder.holds(file)
                || ("/" + folder.pathOf(file.toRealPath()))
                        .replace("/.site/", "/")
                        .contains("/.")) {
            return Optional.of("leads out of the folder, or to a dot-file");
        }
        if (Files.size(file) > SiteBundle.LIMIT_BYTES) {
            return Optional.of("is larger than the limit of 16 MiB");
        }
        return AttachmentGuard.isKey(file) ? Optional.of("holds a private key") : Optional.empty();
    }
}
