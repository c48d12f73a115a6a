package org.devlog.siteimport.export;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** The folder of an old blog's uploads, in which a file is found by the end of its old path. */
public final class MediaFolder {
    /**
     * Matches what WordPress and Ghost add to the path of a smaller copy of a picture, such as "-300x200" in
     * "cat-300x200.png" or "/size/w600".
     */
    private static final Pattern SIZE_IN_PATH =
            Pattern.compile("-(?:\\d+x\\d+|scaled)(?=\\.\\w+$)|/size/\\w+(?:/format/\\w+)?");

    private final SiteFiles files;

    public MediaFolder(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            throw new Failure.Unreadable(
                    folder + " is not a folder. After --media, name the folder that holds the old blog's uploads.");
        }
        files = new SiteFiles(folder.toRealPath(), file -> false);
    }

    /**
     * Finds an upload, or else the original of a smaller copy. The media folder may be the old site's root, or any
     * folder on the way to the file. Nothing outside the media folder is found.
     */
    Optional<Path> find(String path) throws IOException {
        String original = SIZE_IN_PATH.matcher(path).replaceAll("");
        for (String candidate : List.of(SlashPaths.join(path), SlashPaths.join(original))) {
            List<String> outermostFirst = new ArrayList<>(SlashPaths.foldersAbove(candidate));
            Collections.reverse(outermostFirst);
            for (String folder : outermostFirst) {
                String rest = SlashPaths.below(folder, candidate);
                if (mayBeCopied(rest)) {
                    return Optional.of(files.root().resolve(rest));
                }
            }
        }
        return Optional.empty();
    }

    /** Dot-files are never copied, and neither is the target of a symbolic link that leads out of the folder. */
    private boolean mayBeCopied(String path) throws IOException {
        return files.has(path)
                && !("/" + path).contains("/.")
                && files.root().resolve(path).toRealPath().startsWith(files.root());
    }
}
