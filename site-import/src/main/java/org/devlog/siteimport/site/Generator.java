package org.devlog.siteimport.site;

import java.util.Optional;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.postfile.PostPaths;

/**
 * One kind of folder: which of its files are posts and pages, where they used to be, and how its syntax becomes our
 * Markdown. Every path is relative to the site's root, with slashes.
 */
public interface Generator {
    /** Returns the words that follow "Recognised", such as "a Jekyll blog". */
    String description();

    OldSite oldSite();

    /** Returns the configuration file that shows that the site has a generator whose rules Devlog does not know. */
    default Optional<String> unknownConfiguration() {
        return Optional.empty();
    }

    /** Tells whether a folder below the root is one in which the site keeps its posts. */
    boolean holdsContent(String folder);

    /** Tells whether a file could be a post or a page. Other files are skipped without a message. */
    default boolean reads(String path) {
        return PostPaths.isPost(SlashPaths.name(path));
    }

    /**
     * Returns why a file is not a post or a page, if its path alone shows that. The reason is the words that follow
     * "Left out because they".
     */
    default Optional<String> reasonToLeaveOut(String path) {
        return Optional.empty();
    }

    /** Tells whether the site's configuration keeps a file of any kind from being served. A link then does not publish it. */
    default boolean excludes(String path) {
        return false;
    }

    /** Splits a file into its front matter and its body. */
    default SourceFile read(String path, String text) {
        return bareFrontMatterIn(text)
                .map(header -> header.asSourceFile(path))
                .orElseGet(() -> SourceFile.of(path, text));
    }

    /** Finds front matter without a fence, if this kind of folder can have it. */
    default Optional<BareFrontMatter> bareFrontMatterIn(String text) {
        return Optional.empty();
    }

    /** Tells whether a file is a draft only because the site's settings make that the default. */
    default boolean hidesByDefault(String path, String text) {
        return false;
    }

    /** Says what a file is, with the site's defaults applied. */
    Entry entryOf(SourceFile file);

    /** Turns a body into our Markdown. The caller resolves the links afterwards. */
    String translate(String body, TranslationContext translation);

    /** Tells whether a page with no body is kept, because {@link #translate} makes its text from its front matter. */
    default boolean makesBodyFromFrontMatter(Entry page) {
        return false;
    }

    /**
     * Tells whether the generator passed a formula between these dollar signs ("$" or "$$") to the browser unchanged.
     * If it did not, the author had to escape the formula for Markdown.
     */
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
        return SlashPaths.folder(post.path());
    }
}
