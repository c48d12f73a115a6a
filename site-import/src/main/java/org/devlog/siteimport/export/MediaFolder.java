package org.devlog.siteimport.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;

/** The folder of an old blog's uploads, in which a file is found by the end of its old path. */
public final class MediaFolder {
    /** WordPress and Ghost make smaller copies, whose addresses differ from the original's by this. */
    private static final Pattern SIZE =
            Pattern.compile("-(?:\\d+x\\d+|scaled)(?=\\.\\w+$)|/size/\\w+(?:/format/\\w+)?");

    private final SiteFiles files;

    public MediaFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new Failure.Unreadable(
                    folder + " is not a folder. Give --media the one that holds the old blog's uploads.");
        }
        files = new SiteFiles(folder.toRealPath());
    }

    /** The folder may be the old site's root, or any folder on the way to the file. Nothing outside it is found. */
    Optional<Path> find(String path) throws IOException {
        for (String spelling :
                List.of(Paths.join(path), Paths.join(SIZE.matcher(path).replaceAll("")))) {
            for (String folder : Paths.foldersAbove(spelling).stream()
                    .sorted(Comparator.comparing(String::length))
                    .toList()) {
                String rest = Paths.below(folder, spelling);
                if (files.has(rest)
                        && !("/" + rest).contains("/.")
                        && files.root().resolve(rest).toRealPath().startsWith(files.root())) {
                    return Optional.of(files.root().resolve(rest));
                }
            }
        }
        return Optional.empty();
    }
}
