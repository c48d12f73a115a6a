package org.devlog.bench.compare;

import java.util.List;
import java.util.Map;

/**
 * A blog as its own generator builds it.
 *
 * @param htmlByPath the content of each published post, by the path of its file
 * @param notBuilt the files that the generator could not build without plugins, a theme or the network
 */
record Original(Map<String, String> htmlByPath, List<String> notBuilt) {}
