package org.devlog.adapter.api.operations;

import java.nio.file.Path;
import org.devlog.application.provider.BlogStore;

/**
 * What the backup route needs. The store is not a bean itself, because Micronaut would close it with its context.
 *
 * @param folder where a backup is kept while it is sent
 */
public record BackupSource(BlogStore store, Path folder) {}
