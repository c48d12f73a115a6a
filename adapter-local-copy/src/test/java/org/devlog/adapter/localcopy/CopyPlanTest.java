package org.devlog.adapter.localcopy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.devlog.domain.Posts;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.image.Image;
import org.devlog.domain.image.SiteVersion;
import org.devlog.domain.post.Post;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CopyPlanTest {
    private static final Image PHOTO = new Image(
            "photo",
            800,
            600,
            List.of(
                    new Image.Rendition(Image.ORIGINAL, "image/jpeg", 800, 100),
                    new Image.Rendition(Image.FULL, "image/jpeg", 800, 90),
                    new Image.Rendition("350", "image/jpeg", 350, 10)));
    private static final Image ATTACHMENT = new Image(
            "attachment", 0, 0, List.of(new Image.Rendition(Image.ORIGINAL, "application/x-attachment", 0, 100)));

    private final Catalog catalog = new Catalog();

    @Test
    void onlyPublishedAndScheduledPostsAreCopied() {
        catalog.put(Posts.post(1, "published").markdown("one").build());
        catalog.put(Posts.post(2, "draft").markdown("two").draft().build());
        catalog.put(Posts.post(3, "scheduled")
                .markdown("three")
                .at(Posts.NOON.plusSeconds(60))
                .build());

        assertThat(new CopyPlan(catalog, Posts.NOON, 1 << 20).texts())
                .extracting(Post::id)
                .containsExactly(3L, 1L);
    }

    /** Each of these files is much smaller than a block of the disk, and takes a little more than one. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | 0 | site/original
            2 | 1 | site/original
            4 | 1 | site/original photo/350 photo/full
            5 | 1 | site/original photo/350 photo/full attachment/original
            """)
    void theSiteComesFirstAndThenTextsImagesAndAttachments(int filesThatFit, int texts, String pieces) {
        Image site = SiteVersion.after(Optional.empty(), new byte[10]);
        List.of(site, PHOTO, ATTACHMENT).forEach(catalog::put);
        catalog.put(
                Posts.post(1, "older").markdown("same").image("photo", "a.jpg").build());
        catalog.put(Posts.post(2, "newer")
                .markdown("same")
                .image("attachment", "a.pdf")
                .build());

        CopyPlan plan = new CopyPlan(catalog, Posts.NOON, filesThatFit * CopyPlan.sizeOnDisk(100));

        assertThat(plan.texts()).hasSize(texts);
        assertThat(plan.pieces().stream()
                        .map(piece ->
                                piece.image().id() + "/" + piece.rendition().name())
                        .collect(Collectors.joining(" ")))
                .isEqualTo(pieces.replace("site", site.id()));
    }
}
