package org.devlog.application.provider;

import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;

/** The four ports that every storage adapter implements. */
public record StoragePorts(BlogReader reader, BlogWriter writer, SearchIndex search, SharedRecords records) {}
