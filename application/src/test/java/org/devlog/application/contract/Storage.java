package org.devlog.application.contract;

import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;

/** The ports of one storage adapter, on an empty blog. */
public record Storage(BlogReader reader, BlogWriter writer, SearchIndex search, SharedRecords records) {}
