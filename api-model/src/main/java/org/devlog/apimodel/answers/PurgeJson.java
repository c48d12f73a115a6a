package org.devlog.apimodel.answers;

import java.util.List;

/**
 * What a purge erased, or what it would erase in a dry run.
 *
 * @param outOfReach the places that Devlog cannot clean, and that may still hold the post's text or images
 */
public record PurgeJson(long id, String slug, String title, int revisions, int images, List<String> outOfReach) {}
