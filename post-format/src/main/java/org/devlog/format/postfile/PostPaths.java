package org.devlog.format.postfile;

import java.util.Locale;
import java.util.Set;
import org.devlog.domain.address.FileName;

/** Says which files in a folder are posts. Both sync and export follow this rule. */
public final class PostPaths {
    /** The file in which an export lists the blog's series. The post files give only the name of their series. */
    public static final String SERIES_FILE = "devlog-series.json";

    private static final Set<String> NOT_POSTS = Set.of("readme", "_index");

    /**
     * Site generators make or download these folders. They are skipped only at the top level, because a deeper folder
     * named "themes" may well hold posts about themes.
     */
    private static final Set<String> GENERATED =
            Set.of("_site", "_layouts", "_includes", "public", "themes", "archetypes", "layouts", "vendor");

    private PostPaths() {}

    /** Tells whether a folder, given by its path within the blog's folder, may hold posts. */
    public static boolean isSearched(String folder, boolean inSiteGenerator) {
        String name = folder.substring(folder.lastIndexOf('/') + 1);
        return !name.startsWith(".")
                && !name.equals("node_modules")
                && !(inSiteGenerator && GENERATED.contains(folder));
    }

    public static boolean isPost(String fileName) {
        return FileName.isMarkdown(fileName)
                && !fileName.startsWith(".")
                && !NOT_POSTS.contains(
                        fileName.substring(0, fileName.indexOf('.')).toLowerCase(Locale.ROOT));
    }
}
