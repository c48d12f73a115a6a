package org.devlog.apimodel.requests;

import java.util.List;

/** Asks to unpublish the posts of the files at these locations. */
public record PruneRequest(List<String> gone, String source, boolean force, boolean dryRun) {}
