package org.devlog.siteimport.site;

import java.util.Optional;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.postfile.PostPaths;

/**
 * One kind of folder: which of its files are posts and pages, where they used to be, and how its syntax becomes our
 * Markdown. Every path is relative to the site's root, with slashes.
 */
public interface Generator {
    /** Completes "Recognised …", as in "a Jekyll blog". */
    String description();

    OldSite oldSite();

    /** Tells whether a folder below the root is one in which the site keeps its posts. */
    boolean holdsContent(String folder);

    /** Tells whether a file is worth a look. Any other is passed over in silence. */
    default boolean reads(String path) {
        return PostPaths.isPost(Paths.name(path));
    }

    /** Says, from its path alone, why a file is no post or page. It completes "Left out because they …". */
    default Optional<String> leavesOut(String path) {
        return Optional.empty();
    }

    /** Splits a file into its front matter and its body. */
    default SourceFile read(String path, String text) {
        return SourceFile.of(path, text);
    }

    /** Says what a file is, with the site's defaults applied. */
    Entry entryOf(SourceFile file);

    /** Turns a body into our Markdown. Its links are followed afterwards. */
    String translate(String body, Translation translation);

    /** Tells whether a file with no body is a page all the same, whose text {@link #translate} makes from its front matter. */
    default boolean fillsEmpty(Entry page) {
        return false;
    }

    /** Tells whether a formula between these dollar signs went to the browser as typed. If not, its author escaped it for Markdown. */
    default boolean keepsTex(String dollars) {
        return false;
    }

    /** Returns the id that the generator gave a heading. */
    default String anchorOf(String heading) {
        return Markdown.anchorOf(heading);
    }

    /** Returns the id that a post had in the old feed, if that can be known. Most generators use its address. */
    default Optional<String> feedIdOf(Entry post, OldSite site) {
        return post.address().flatMap(site::urlOf);
    }

    /** Returns the folder whose files were served below a post's own address. */
    default String resourcesOf(Entry post) {
        return Paths.folder(post.path());
    }
}
