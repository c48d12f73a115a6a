package org.devlog.cli.plan;

import java.util.List;
import java.util.Map;
import org.devlog.apimodel.answers.KnownFileJson;

/**
 * Another location that holds the same posts as this folder. The folder was moved from there, or is a copy of it.
 *
 * @param files the blog's files at that location, by their paths in the folder
 * @param identicalPaths the files here that have not changed since they were sent from there
 * @param stillExists whether the files are still there too, which makes this folder a copy
 */
record FormerFolder(
        String location, Map<String, KnownFileJson> files, List<String> identicalPaths, boolean stillExists) {}
