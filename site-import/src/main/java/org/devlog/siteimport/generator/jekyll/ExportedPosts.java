package org.devlog.siteimport.generator.jekyll;

import java.util.List;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.SiteFiles;

/**
 * Recognises a {@code _posts} folder that {@code devlog export} wrote. An export keeps each file's path, but its files are
 * translated already, and the posts beside that folder are not pages.
 */
final class ExportedPosts {
    private static final int MOST_READ = 100;

    /**
     * Matches the start of a file as every release has exported it: {@code title: "A"}, {@code slug: "a"}, perhaps some
     * summaries, and then a date such as {@code date: 2024-03-01T09:30:00Z}.
     */
    private static final Pattern HEADER = Pattern.compile("---\\ntitle: \"[^\\n]*+\\nslug: \"[^\\n]*+\\n"
            + "(?:(?:subtitle|excerpt|preview): \"[^\\n]*+\\n){0,3}"
            + "(?:date|published_at): (?:null|[\\d-]++T[\\d:.]++Z)\\n");

    private ExportedPosts() {}

    /**
     * An export of an earlier release may lack the file of the series, so the posts themselves are looked at. The author
     * may have added some since. A post that {@code pull} added to a real blog has the same header, but no old address.
     */
    static boolean areIn(SiteFiles files) {
        if (files.has(PostPaths.SERIES_FILE)) {
            return true;
        }
        List<String> posts = files.allWithin("_posts")
                .filter(FileName::isMarkdown)
                .limit(MOST_READ)
                .toList();
        int exported = 0;
        int withOldAddress = 0;
        for (String path : posts) {
            String text = files.text(path).orElse("");
            if (HEADER.matcher(text).lookingAt()) {
                exported++;
                withOldAddress += text.contains("\naliases: [\"") ? 1 : 0;
            }
        }
        return exported > 0 && (exported == posts.size() || 2 * withOldAddress >= posts.size());
    }
}
