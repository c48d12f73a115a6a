package org.devlog.siteimport.generator.eleventy;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SlashPaths;

/** What a file's path alone says about it in an Eleventy site. */
final class EleventyPaths {
    // The usual names of a folder of posts: posts, _posts or Blog
    private static final Pattern POSTS_FOLDER =
            Pattern.compile("(?i)_?(?:posts?|blog|articles?|notes?|writing|til|drafts?)");

    private EleventyPaths() {}

    /** Turns {@code trip/2020-01-02-index.md} into {@code trip/index.md}, so that it is named after its folder. */
    static String withoutIndexDate(String path) {
        if (!Permalinks.withoutDate(SlashPaths.stem(path)).equals("index")) {
            return path;
        }
        return SlashPaths.join(SlashPaths.folder(path), Permalinks.withoutDate(SlashPaths.name(path)));
    }

    /** The index of the folder itself, such as {@code posts/index.md}, does not count. */
    static boolean isInPostsFolder(String path, EleventyConfig config) {
        if (SlashPaths.stem(path).equals("index")
                && POSTS_FOLDER.matcher(SlashPaths.pageName(path)).matches()) {
            return false;
        }
        String[] folders = SlashPaths.folder(config.belowInput(path)).split("/");
        return Arrays.stream(folders).anyMatch(POSTS_FOLDER.asMatchPredicate());
    }

    /** Returns the address of a file without a permalink: {@code a/} for {@code a/index.md} and {@code a/a.md}. */
    static String defaultAddressOf(String path, EleventyConfig config) {
        String page = SlashPaths.withoutExtension(config.belowInput(withoutIndexDate(path)));
        String folder = SlashPaths.folder(page);
        String name = SlashPaths.name(page);
        if (name.equals("index") || name.equals(SlashPaths.name(folder))) {
            return folder + "/";
        }
        return folder + "/" + Permalinks.withoutDate(name) + "/";
    }
}
