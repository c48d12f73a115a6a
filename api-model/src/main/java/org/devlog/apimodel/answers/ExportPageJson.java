package org.devlog.apimodel.answers;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of an export.
 *
 * @param files Markdown by path
 * @param images image ids by path
 * @param next what to ask for next, or null at the end
 */
public record ExportPageJson(
        Map<String, String> files,
        Map<String, String> images,
        @Nullable Long next) {}
