package org.devlog.apimodel.requests;

import java.util.List;

/** Asks for the posts of other folders whose files have one of these names or fingerprints. */
public record ElsewhereRequest(String folder, List<String> names, List<String> fingerprints) {}
