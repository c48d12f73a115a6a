package org.devlog.apimodel.answers;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of an export.
 *
 * @param files Markdown by path
 * @param images image ids by path
 * @param next the cursor of the next part, or null after the last part
 */
public record ExportPageJson(
        Map<String, String> files,
        Map<String, String> images,
        @Nullable Long next) {}
