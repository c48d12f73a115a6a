package org.devlog.siteimport.export;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.devlog.format.frontmatter.Fields;

/** A file that another blog engine exported. It is read as a stream, since it may be larger than memory. */
public interface BlogExport {
    /** Returns the words that follow "Imported", such as "a WordPress export". */
    String description();

    /** Returns the blog's title and other settings, under the keys of {@code devlog.yml}. */
    Fields site();

    /**
     * Counts the items that are not posts or pages, by a plural noun such as "comments". Call it after
     * {@link #readPosts}.
     */
    Map<String, Integer> leftOut();

    /** Returns warnings about the whole blog. */
    default List<String> warnings() {
        return List.of();
    }

    void readPosts(Receiver receiver) throws IOException;

    /**
     * Returns the path of an address that leads to one of the blog's own uploads, such as
     * {@code /content/images/a.png}.
     */
    Optional<String> uploadAt(String address);

    /** Takes one post at a time. */
    interface Receiver {
        void accept(ExportedPost post) throws IOException;
    }
}
