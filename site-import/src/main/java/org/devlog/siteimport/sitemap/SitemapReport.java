package org.devlog.siteimport.sitemap;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How the addresses in the old sitemap fare after a sync. {@code sync --json} prints it.
 *
 * @param addresses how many addresses of the old site are listed
 * @param onOtherHosts how many more were passed over, because they belong to other sites
 * @param unanswered the addresses that may be a post's come first
 */
public record SitemapReport(int addresses, int answered, int onOtherHosts, List<Unanswered> unanswered) {
    /**
     * An address that will not answer, or that will lead to the wrong post.
     *
     * @param reason whole sentences that give the cause and the cure. They end with a colon if there is a line.
     * @param nearest the path of the nearest post's file
     * @param frontMatter the line that would make the address answer. It replaces a line with the same key.
     */
    public record Unanswered(
            String address,
            String reason,
            @Nullable String nearest,
            @Nullable String frontMatter) {}
}
