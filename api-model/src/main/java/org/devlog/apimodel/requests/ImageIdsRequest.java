package org.devlog.apimodel.requests;

import java.util.List;

/** Asks which of these images have yet to be uploaded. */
public record ImageIdsRequest(List<String> ids) {}
