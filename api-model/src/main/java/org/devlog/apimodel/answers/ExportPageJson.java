package org.devlog.apimodel.answers;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of an export.
 *
 * @param files Markdown by path
 * @param images the ids of images and attachments, by path
 * @param attachments the ids among those that are of attachments
 * @param next the cursor of the next part, or null after the last part
 */
public record ExportPageJson(
        Map<String, String> files,
        Map<String, String> images,
        List<String> attachments,
        @Nullable Long next) {}
