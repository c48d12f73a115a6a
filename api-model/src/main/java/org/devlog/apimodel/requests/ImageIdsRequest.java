package org.devlog.apimodel.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks which of these images have yet to be uploaded.
 *
 * @param fingerprints of the files that use them, so that a purged file's images are not uploaded again
 */
public record ImageIdsRequest(List<String> ids, @Nullable List<String> fingerprints) {}
