package org.devlog.apimodel.answers;

import java.util.List;

/**
 * What a purge erased or, in a dry run, would.
 *
 * @param outOfReach the places where the post's words or images may still be
 */
public record PurgeJson(long id, String slug, String title, int revisions, int images, List<String> outOfReach) {}
