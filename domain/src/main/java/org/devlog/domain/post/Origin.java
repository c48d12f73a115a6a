package org.devlog.domain.post;

/**
 * The file that a post came from.
 *
 * @param location names the file in the same way on every machine that has it; parts are separated by slashes
 * @param path the file's path inside the folder that was published
 * @param fingerprint a digest of the file and its images as they were last sent
 * @param firstLine the line of the file at which the post's Markdown starts
 * @param namesSeries whether the file put the post in a series, so that dropping the line takes it out again
 * @param edited whether the post has since been changed in some other way
 */
public record Origin(
        String location, String path, String fingerprint, int firstLine, boolean namesSeries, boolean edited) {
    public Origin asEdited() {
        return new Origin(location, path, fingerprint, firstLine, namesSeries, true);
    }
}
