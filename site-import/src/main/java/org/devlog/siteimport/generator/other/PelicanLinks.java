package org.devlog.siteimport.generator.other;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.post.Tag;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Turns Pelican's links within a site, such as <code>{filename}/a.md</code>, into ordinary ones. */
record PelicanLinks(String contentFolder, Entry source) {
    /**
     * Matches <code>]({static}/a.png</code> and <code>href="|filename|a.md</code>. The groups are what comes before
     * the address, the kind of link, and its target.
     */
    private static final Pattern LINK = Pattern.compile(
            "(]\\( ?<?|]: {0,9}+|=[\"'])[{|](filename|static|attach|tag|category|index)[}|]([^\\s)\"'#>]*+)");

    String rewrite(String markdown) {
        return Prose.of(markdown)
                .replace(LINK, link -> link.group(1) + addressOf(link))
                .markdown();
    }

    private String addressOf(MatchResult link) {
        String target = link.group(3);
        return switch (link.group(2)) {
            case "index" -> "/";
            case "tag", "category" ->
                SitePath.encode("/tags/" + Tag.named(SitePath.decode(target)).slug());
            default -> target.startsWith("/") ? fromContentFolder(target) : target;
        };
    }

    private String fromContentFolder(String target) {
        return SitePath.encode(SiteIndex.relativePath(SlashPaths.join(contentFolder, SitePath.decode(target)), source));
    }
}
