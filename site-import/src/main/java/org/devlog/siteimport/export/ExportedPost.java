package org.devlog.siteimport.export;

import java.util.List;
import org.devlog.format.frontmatter.Fields;

/**
 * A post or a page from an export.
 *
 * @param name what its file is named after: its slug or, failing that, its title
 * @param keys its front matter
 * @param warnings what did not come over, each as a sentence
 */
public record ExportedPost(String name, boolean page, Fields keys, String markdown, List<String> warnings) {}
