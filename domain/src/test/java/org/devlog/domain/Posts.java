package org.devlog.domain;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.List;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Body;
import org.devlog.domain.post.Details;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.post.Stamp;
import org.devlog.domain.post.Tag;

/** Makes posts for tests. */
public final class Posts {
    public static final Instant NOON = Instant.parse("2025-06-01T12:00:00Z");

    private final long id;
    private Addresses addresses;
    private Publication publication;
    private List<Tag> tags = List.of();
    private List<String> links = List.of();
    private List<PostImage> images = List.of();
    private String markdown = "";
    private String frontMatter = "";
    private Origin origin;

    private Posts(long id, String slug) {
        this.id = id;
        addresses = Addresses.of(new Slug(slug));
        publication = new Publication(true, NOON.minusSeconds(10_000 - id));
    }

    /** Published shortly before {@link #NOON}; a higher id is newer. */
    public static Posts post(long id, String slug) {
        return new Posts(id, slug);
    }

    public Posts draft() {
        publication = Publication.DRAFT;
        return this;
    }

    public Posts at(Instant date) {
        publication = new Publication(true, date);
        return this;
    }

    public Posts tags(String names) {
        tags = Tag.parse(names);
        return this;
    }

    public Posts links(String... written) {
        links = List.of(written);
        return this;
    }

    public Posts aliases(String... paths) {
        addresses = addresses.withAliases(List.of(paths));
        return this;
    }

    public Posts image(String imageId, String reference) {
        images = List.of(new PostImage(imageId, reference, "Alt", false));
        return this;
    }

    public Posts markdown(String text) {
        markdown = text;
        return this;
    }

    /** Sets the extra front matter, with one {@code key: value} in each line. */
    public Posts frontMatter(String... lines) {
        frontMatter = String.join("\n", lines) + "\n";
        return this;
    }

    public Posts file(String path) {
        origin = new Origin("/notes/" + path, path, "fingerprint", 1, false, false);
        return this;
    }

    public Post build() {
        return new Post(
                id,
                Stamp.first(NOON),
                addresses,
                new Details("Title of " + addresses.slug(), null, null, null, tags),
                publication,
                new Body(Digest.of(markdown), markdown.getBytes(UTF_8).length, 1, "Opening", links, List.of()),
                images,
                frontMatter,
                origin);
    }
}
