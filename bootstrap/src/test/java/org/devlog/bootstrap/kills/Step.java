package org.devlog.bootstrap.kills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.Instance;
import org.devlog.application.contract.Storage;
import org.devlog.application.search.SearchText;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.ContentReader;
import org.devlog.domain.Digest;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;

/** The writes that one post goes through, in order. Each but the last adds a revision. */
enum Step {
    CREATE,
    EDIT,
    UPLOAD,
    PURGE;

    /**
     * All that storage holds of one post.
     *
     * @param texts how many of its two versions of Markdown are stored
     * @param foundBy the versions whose words a search finds it by
     */
    record Stored(
            boolean shown, int revisions, int texts, List<Step> foundBy, boolean inSeries, boolean hasWholeImage) {}

    /** This is what storage must hold after none, one or more of the steps. */
    static final List<Stored> AFTER = List.of(
            new Stored(false, 0, 0, List.of(), false, false),
            new Stored(true, 1, 1, List.of(CREATE), true, false),
            new Stored(true, 2, 2, List.of(EDIT), true, false),
            new Stored(true, 3, 2, List.of(EDIT), true, true),
            new Stored(false, 0, 0, List.of(), false, false));

    void run(Instance blog, String slug) {
        switch (this) {
            case CREATE ->
                blog.create(Instance.input(slug, textOf(slug)).slug(slug).series("Shared"));
            case EDIT ->
                blog.posts.change(
                        "tester",
                        slug,
                        PostInput.builder().content(PostText.of(textOf(slug))).build(),
                        revision -> true);
            case UPLOAD -> blog.images.attach("tester", slug, imageOf(slug), "a.png", null);
            case PURGE -> blog.purging.purge("tester", slug, false, false);
        }
    }

    static Stored find(Instance blog, Storage storage, String slug) {
        Catalog catalog = blog.live.snapshot().catalog();
        Optional<Post> post = catalog.postWithSlug(slug);
        List<Step> versions = List.of(CREATE, EDIT);
        String imageId = Digest.of(imageOf(slug));
        Optional<Image> image = catalog.image(imageId);
        assertThat(image.isPresent())
                .as("%s has its image if and only if that is stored", slug)
                .isEqualTo(post.filter(found -> found.uses(imageId)).isPresent());
        return new Stored(
                post.isPresent(),
                post.map(found -> storage.writer().revisions(found.id()).size()).orElse(0),
                storage.reader()
                        .markdown(versions.stream()
                                .map(step -> Digest.of(step.textOf(slug)))
                                .toList())
                        .size(),
                versions.stream()
                        .filter(step -> !storage.search()
                                .search(new SearchText(step.wordOf(slug)).terms())
                                .isEmpty())
                        .toList(),
                post.flatMap(found -> catalog.seriesOf(found.id())).isPresent(),
                image.filter(new ContentReader(storage.reader(), blog.live)::isStoredWhole)
                        .isPresent());
    }

    private String wordOf(String slug) {
        return slug + "v" + ordinal() + "z";
    }

    private String textOf(String slug) {
        return wordOf(slug) + "\n\n" + "A paragraph that makes the write take a while.\n\n".repeat(40);
    }

    /** The image fills one piece and begins a second. */
    private static byte[] imageOf(String slug) {
        return Arrays.copyOf(slug.getBytes(UTF_8), BlogReader.PIECE_BYTES + 1_000);
    }
}
