package org.devlog.application.provider;

import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;
import org.devlog.domain.Failure;

/**
 * The four ports that every storage adapter implements. Each throws {@link Failure.Unavailable} when it cannot answer.
 */
public record StoragePorts(BlogReader reader, BlogWriter writer, SearchIndex search, SharedRecords records) {}
