package org.devlog.bootstrap.backups;

import org.devlog.application.provider.BlogStore;

/** Holds the store for the controller. As a bean itself, it would be closed with Micronaut's context. */
public record BackupSource(BlogStore store) {}
