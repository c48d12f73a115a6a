package org.devlog.apimodel.requests;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A batch of post files.
 *
 * @param folder for a sync, the start of every file's location; otherwise empty
 * @param gone the locations of files that have left the folder
 * @param alongside the locations of all the files that one {@code publish} names
 * @param keepOwners whether a post stays with its file when a copy of that file is sent
 * @param overrides a post's fields, as in a merge patch, which replace those in the files
 */
public record SyncRequest(
        List<PostFile> files,
        String folder,
        List<String> gone,
        List<String> alongside,
        boolean force,
        boolean dryRun,
        boolean keepOwners,
        @Nullable JsonNode overrides) {
    /**
     * One file.
     *
     * @param location null when it is the same as the path
     * @param target the id or slug of a post that the file only updates
     * @param source the checkout and commit that it is sent from, which the server keeps and gives back
     * @param hasPulled whether the file contains the changes of the last pull
     * @param hints what the command worked out from the file's folder
     */
    public record PostFile(
            @Nullable String location,
            String path,
            String fingerprint,
            String text,
            List<ImageUse> images,
            @Nullable String target,
            boolean contentOnly,
            String source,
            boolean hasPulled,
            @Nullable Hints hints) {}

    /**
     * Facts about a file that are not in its text.
     *
     * @param slug replaces the slug that the file gives
     * @param written the date for a new post that has no date
     * @param lines for a translated text, pairs such as {@code 9:7}: line 9 of the text is line 7 of the file
     */
    public record Hints(
            @Nullable String slug,
            @Nullable Instant written,
            String lines,
            @Nullable Gate gate) {}

    /**
     * What the command's gate decided about the files that a post uses.
     *
     * @param privateFiles the ids of the private images and attachments that a draft uses
     * @param privateText the paths of the private files whose text a draft includes
     * @param heldBack the references of the files that were not sent because they must not be public
     */
    public record Gate(List<String> privateFiles, List<String> privateText, List<String> heldBack) {}

    /** An image that is uploaded already, and how the file refers to it. */
    public record ImageUse(
            String id, String reference, @Nullable String altText, boolean uploaded) {}

    public SyncRequest withFiles(List<PostFile> batch) {
        return new SyncRequest(batch, folder, gone, alongside, force, dryRun, keepOwners, overrides);
    }
}
