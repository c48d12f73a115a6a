package org.devlog.cli.send;

import java.io.File;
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
import org.devlog.cli.checkout.Checkout;
import org.devlog.domain.Failure;
import org.devlog.format.Warning;
import org.devlog.format.site.SiteBundle;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;

/**
 * The site's own files as a folder has them, and what their author should be told about them.
 *
 * @param privatePaths the files that the gate held back, and that {@code public_files} could let pass
 */
public record LocalSite(SiteBundle bundle, List<FileWarning> warnings, List<String> privatePaths) {
    /** Matches a file that an editor or the system left behind, such as {@code .site/style.css.bak}. */
    private static final Pattern LEFTOVER =
            Pattern.compile("(?s).*(?:[~#]|\\.(?:swp|bak|orig)|/Thumbs\\.db|/\\.(?:DS_Store|git\\w++|[_#].*+))");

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
        List<String> privatePaths = new ArrayList<>();
        for (String path : pathsIn(root)) {
            Path file = root.resolve(path);
            pathsInCheckout.add(whole.folder().pathOf(file));
            Verdict verdict = checkout.site().gate().judge(file, Use.IN_SITE);
            if (verdict instanceof Verdict.HeldBack objection && objection.canBeListed()) {
                privatePaths.add(path);
            }
            read(path, verdict, warnings).ifPresent(bytes -> files.put(path, bytes));
        }
        SiteBundle bundle = new SiteBundle(
                whole.folder().location(),
                whole.sourceOfPaths(pathsInCheckout),
                checkout.site().oldSite().settings().yaml(),
                files,
                true);
        warnings.addAll(SiteAdvice.on(bundle, root));
        return new LocalSite(bundle.checked(), warnings, privatePaths);
    }

    /** Keeps each private file as an earlier release has published it, with a warning that says how to withdraw it. */
    LocalSite keepingFilesOf(SiteBundle published) {
        SortedMap<String, byte[]> files = new TreeMap<>(bundle.files());
        List<FileWarning> all = new ArrayList<>(warnings);
        for (String path : privatePaths) {
            byte[] content = published.files().get(path);
            if (content != null) {
                files.put(path, content);
                all.removeIf(warning -> warning.path().equals(path));
                all.add(
                        FileWarning.of(
                                path,
                                new Warning(
                                        "It counts as private, but it is still public as an earlier release published it. To withdraw it, move it out of the folder, and sync. To go on publishing it, list it under \"public_files\" in devlog.yml.")));
            }
        }
        boolean gated = files.size() == bundle.files().size();
        return new LocalSite(
                new SiteBundle(bundle.folder(), bundle.source(), bundle.inherited(), files, gated), all, privatePaths);
    }

    private static Path rootOf(Checkout checkout) {
        Path folder = checkout.folder().root();
        boolean hasOwnSite =
                Files.exists(folder.resolve(SiteBundle.SETTINGS)) || Files.exists(folder.resolve(SiteBundle.FOLDER));
        return hasOwnSite ? folder : checkout.site().root();
    }

    /** Leftovers are skipped without a warning, because editors and systems leave them everywhere. */
    private static List<String> pathsIn(Path root) throws IOException {
        Path folder = root.resolve(SiteBundle.FOLDER);
        try (Stream<Path> inside = Files.isDirectory(folder) ? Files.walk(folder) : Stream.empty()) {
            return Stream.concat(Stream.of(root.resolve(SiteBundle.SETTINGS)), inside)
                    .filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace(File.separatorChar, '/'))
                    .filter(path -> !LEFTOVER.matcher(path).matches())
                    .sorted()
                    .toList();
        }
    }

    private static Optional<byte[]> read(String path, Verdict verdict, List<FileWarning> warnings) throws IOException {
        String reason;
        if (!(verdict instanceof Verdict.Passed content)) {
            reason = ((Verdict.HeldBack) verdict).explanation();
        } else if (!SiteBundle.canHold(path)) {
            reason =
                    "is more than five folders deep in .site, or has a name that cannot be served, so it was not sent.";
        } else if (content.size() > SiteBundle.LIMIT_BYTES) {
            reason = "is larger than the limit of 16 MiB, so it was not sent.";
        } else {
            return Optional.of(content.read());
        }
        warnings.add(FileWarning.of(path, new Warning("It " + reason)));
        return Optional.empty();
    }
}
