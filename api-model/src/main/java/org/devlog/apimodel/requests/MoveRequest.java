package org.devlog.apimodel.requests;

import java.util.List;

/** Says that the files at these paths have moved with their folder, from one location to another. */
public record MoveRequest(String from, String to, List<String> paths) {}
