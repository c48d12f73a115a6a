package org.devlog.siteimport.export;

import java.util.List;
import org.devlog.format.frontmatter.Fields;

/**
 * A post or a page from an export.
 *
 * @param name the name for its file: its slug, or its title if it has no slug
 * @param keys its front matter
 * @param warnings what could not be imported, each as a sentence
 */
public record ExportedPost(String name, boolean page, Fields keys, String markdown, List<String> warnings) {}
