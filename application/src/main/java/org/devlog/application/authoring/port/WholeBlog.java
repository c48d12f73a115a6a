package org.devlog.application.authoring.port;

import java.util.Iterator;
import java.util.List;

/**
 * The optional storage port that lists and replaces everything. {@link BlogWriter#wholeBlog} offers it. With it, Devlog
 * itself makes and restores backups, in the one format that every adapter shares.
 */
public interface WholeBlog {
    /** Lists the names of all {@link SharedRecords}. */
    List<String> recordNames();

    List<BlogWriter.Receipt> receipts();

    /**
     * Removes every post, revision, series, image, search entry, receipt and Markdown text, and stores the changes in
     * their place, all in one transaction. Shared records stay. Image pieces stay too, except those of the images that
     * are gone. Every instance must afterwards get {@link Changes#whole} changes.
     *
     * @param version the blog's version afterwards, which is higher than {@code baseVersion}
     * @param changes to be read once, while they are stored. Ignore their base versions. If reading them fails, change
     *     nothing
     * @return false, with nothing changed, when the blog is no longer at {@code baseVersion}
     */
    boolean replace(long baseVersion, long version, Iterator<Change> changes);
}
