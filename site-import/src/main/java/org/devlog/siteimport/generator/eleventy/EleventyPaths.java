package org.devlog.siteimport.generator.eleventy;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;

/** What a file's path alone says about it in an Eleventy site. */
final class EleventyPaths {
    // The usual names of a folder of posts: posts, _posts or Blog
    private static final Pattern POSTS_FOLDER =
            Pattern.compile("(?i)_?(?:posts?|blog|articles?|notes?|writing|til|drafts?)");

    private EleventyPaths() {}

    /** Turns {@code trip/2020-01-02-index.md} into {@code trip/index.md}, so that it is named after its folder. */
    static String withoutIndexDate(String path) {
        if (!Permalinks.withoutDate(Paths.stem(path)).equals("index")) {
            return path;
        }
        return Paths.join(Paths.folder(path), Permalinks.withoutDate(Paths.name(path)));
    }

    /** The index of the folder itself, such as {@code posts/index.md}, does not count. */
    static boolean isInPostsFolder(String path, EleventyConfig config) {
        if (Paths.stem(path).equals("index")
                && POSTS_FOLDER.matcher(Paths.ownName(path)).matches()) {
            return false;
        }
        String[] folders = Paths.folder(config.belowInput(path)).split("/");
        return Arrays.stream(folders).anyMatch(POSTS_FOLDER.asMatchPredicate());
    }

    /** Returns the address of a file without a permalink: {@code a/} for {@code a/index.md} and {@code a/a.md}. */
    static String defaultAddressOf(String path, EleventyConfig config) {
        String page = Paths.withoutExtension(config.belowInput(withoutIndexDate(path)));
        String folder = Paths.folder(page);
        String name = Paths.name(page);
        if (name.equals("index") || name.equals(Paths.name(folder))) {
            return folder + "/";
        }
        return folder + "/" + Permalinks.withoutDate(name) + "/";
    }
}
