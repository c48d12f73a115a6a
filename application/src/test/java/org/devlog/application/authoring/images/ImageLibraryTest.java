package org.devlog.application.authoring.images;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.reading.CoverHtml;
import org.devlog.application.reading.PostLinkTargets;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.junit.jupiter.api.Test;

class ImageLibraryTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());
    private final String id = blog.images.store("tester", new byte[] {1}).id();

    @Test
    void removingAnImageThatTheTextStillShowsGivesAWarning() {
        blog.create(Instance.input("A", "![](/images/" + id + ")"));
        blog.images.attach("tester", "a", new byte[] {1}, "a.png", null);
        assertThat(blog.images.remove("tester", "a", "a.png").warnings())
                .singleElement()
                .asString()
                .contains("readers still get it");
        assertThatThrownBy(() -> blog.images.remove("tester", "a", "a.png")).hasMessageEndingWith("It has none.");
    }

    @Test
    void removingAnImageFromTheTextLeavesOtherImages() {
        Post post = blog.create(Instance.input("A", "![one](/images/" + id + ")\n![two](other.png)\n"));
        blog.images.removeFromPostAndText("tester", post.id(), id);
        assertThat(blog.view.markdown(blog.post("a"))).isEqualTo("![two](other.png)\n");
    }

    @Test
    void aCoverIsWrittenAboveTheTextUnlessTheTextShowsIt() {
        Post post = blog.create(Instance.input("A", "x")
                .extraFrontMatter("cover: a.png\ncover_alt: A & B\n")
                .images(List.of(new PostImage(id, "a.png", null, false))));
        PostLinkTargets targets =
                PostLinkTargets.onSite(new TrackedEdition(blog.reading.edition()), post, Instance.SITE);
        String cover = CoverHtml.above("", targets);
        assertThat(cover)
                .isEqualTo("<figure class=\"cover\"><img src=\"/images/" + id
                        + "\" alt=\"A &amp; B\" width=\"2\" height=\"1\"></figure>\n");
        assertThat(CoverHtml.above(cover, targets)).isEmpty();
    }
}
