package org.devlog.apimodel.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The result of sending one file.
 *
 * @param result created, updated, unchanged, unpublished, conflict or failed
 * @param slugTaken whether another post has the slug that the file asked for
 */
public record FileResultJson(
        String path,
        String result,
        @Nullable PostJson data,
        @Nullable WarningJson error,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<WarningJson> warnings,
        @JsonInclude(JsonInclude.Include.NON_EMPTY) List<WarningJson> brokenLinks,
        @JsonInclude(JsonInclude.Include.NON_DEFAULT) boolean slugTaken) {
    /** The results of a batch, in the order of its files. */
    public record All(List<FileResultJson> results) {}

    public FileResultJson withResult(String newResult) {
        return new FileResultJson(path, newResult, data, error, warnings, brokenLinks, slugTaken);
    }

    public FileResultJson withWarnings(List<WarningJson> replacement) {
        return new FileResultJson(path, result, data, error, replacement, brokenLinks, slugTaken);
    }

    public FileResultJson withBrokenLinks(List<WarningJson> replacement) {
        return new FileResultJson(path, result, data, error, warnings, replacement, slugTaken);
    }
}
