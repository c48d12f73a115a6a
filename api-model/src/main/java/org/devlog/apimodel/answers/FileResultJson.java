package org.devlog.apimodel.answers;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one file.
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

    public FileResultJson withResult(String other) {
        return new FileResultJson(path, other, data, error, warnings, brokenLinks, slugTaken);
    }

    public FileResultJson withWarnings(List<WarningJson> all) {
        return new FileResultJson(path, result, data, error, all, brokenLinks, slugTaken);
    }

    public FileResultJson withBrokenLinks(List<WarningJson> all) {
        return new FileResultJson(path, result, data, error, warnings, all, slugTaken);
    }
}
