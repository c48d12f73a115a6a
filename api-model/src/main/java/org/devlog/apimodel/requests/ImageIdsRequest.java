package org.devlog.apimodel.requests;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Asks which of these images still have to be uploaded.
 *
 * @param fingerprints the fingerprints of the files that use the images, so that the images of a purged file are not
 *     uploaded again
 */
public record ImageIdsRequest(List<String> ids, @Nullable List<String> fingerprints) {}
