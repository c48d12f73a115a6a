package org.devlog.apimodel.answers;

import java.util.List;

/** A file as the server last got it, so that a sync can tell whether to send it again. */
public record KnownFileJson(String location, String fingerprint, boolean edited, boolean published) {
    /** The files of one folder. */
    public record All(List<KnownFileJson> files) {}
}
