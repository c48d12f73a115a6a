package org.devlog.apimodel.requests;

/** Asks to erase a post for good or, with {@code history}, only its earlier revisions. */
public record PurgeRequest(boolean history, boolean dryRun) {}
