package org.devlog.apimodel.requests;

import java.util.List;

/**
 * Says that the files at these paths have moved with their folder, from one location to another.
 *
 * @param source the checkout that the move is sent from
 * @param unchanged the paths whose files are the same in this checkout and in the blog
 */
public record MoveRequest(String from, String to, List<String> paths, String source, List<String> unchanged) {}
