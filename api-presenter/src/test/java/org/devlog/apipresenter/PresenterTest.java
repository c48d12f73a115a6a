package org.devlog.apipresenter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.devlog.apimodel.answers.PostImageJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.answers.TagJson;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.domain.Digest;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.series.Series;
import org.junit.jupiter.api.Test;

class PresenterTest {
    private final Instance blog = new Instance(new InMemoryBlog().ports());

    private Presenter forReaders() {
        return new Presenter(blog.reading.edition(), Instance.SITE, false);
    }

    private Presenter forAuthor() {
        return new Presenter(blog.view.edition(), Instance.SITE, true);
    }

    @Test
    void aPostHasItsFieldsAndItsAddress() {
        Post post =
                blog.create(Instance.input("Hello", "Words").subtitle("Again").tags("a, b"));

        PostJson json = forReaders().post(post, "Words");

        assertThat(json)
                .extracting("id", "title", "slug", "subtitle", "tags", "published", "url", "content")
                .containsExactly(
                        post.id(), "Hello", "hello", "Again", "a,b", true, "https://blog.example/blog/hello", "Words");
        assertThat(json.seriesId()).isNull();
    }

    @Test
    void onlyTheAuthorGetsStatusRevisionAliasesAndFrontMatter() {
        Post post = blog.create(
                Instance.input("Hello", "Words").aliases(List.of("/old")).extraFrontMatter("mood: calm\n"));
        String[] fields = {"status", "revision", "aliases", "frontMatter"};

        assertThat(forAuthor().post(post, null))
                .extracting(fields)
                .containsExactly("published", 1, List.of("/old"), "mood: calm\n");
        assertThat(forReaders().post(post, null)).extracting(fields).containsExactly(null, null, List.of(), null);
    }

    @Test
    void attachmentsAreNotListedAsImagesAndOnlyTheAuthorLearnsHowAnImageWasAdded() {
        byte[] table = "a,b".getBytes(UTF_8);
        String attachmentId = Digest.of(table);
        blog.attachments.putPart(attachmentId, 0, table);
        blog.attachments.complete("tester", attachmentId, table.length);
        String imageId = blog.images.store("tester", new byte[] {1}).id();
        Post post = blog.create(Instance.input("Hello", "![Alt](pictures/a.png) [Table](t.csv)")
                .images(List.of(
                        new PostImage(imageId, "pictures/a.png", "Alt", false),
                        new PostImage(attachmentId, "t.csv", null, false))));
        String url = "/images/" + imageId;

        assertThat(forAuthor().post(post, null).images())
                .containsExactly(new PostImageJson(imageId, url, "a.png", "Alt", "pictures/a.png", false));
        assertThat(forReaders().post(post, null).images())
                .containsExactly(new PostImageJson(imageId, url, "a.png", "Alt", null, null));
    }

    @Test
    void aSeriesRevealsNothingOfItsDraftsToReaders() {
        blog.create(Instance.input("Draft", "Words").series("Parts").published(false));
        Post published = blog.create(Instance.input("Published", "Words").series("Parts"));
        Series series = blog.view.series("parts");

        SeriesJson forReaders = forReaders().seriesWithPosts(series);
        assertThat(forReaders.postCount()).isEqualTo(1);
        assertThat(forReaders.posts()).extracting(PostSummaryJson::slug).containsExactly("published");
        assertThat(forReaders.updatedAt()).isNull();
        assertThat(forReaders().post(published, null).seriesPosition()).isEqualTo(1);

        SeriesJson forAuthor = forAuthor().seriesWithPosts(series);
        assertThat(forAuthor.posts()).extracting(PostSummaryJson::status).containsExactly("draft", "published");
        assertThat(forAuthor.updatedAt()).isEqualTo(series.updatedAt());
        assertThat(forAuthor().post(published, null).seriesPosition()).isEqualTo(2);
    }

    @Test
    void theListOfAllSeriesHasCountsAndNoPosts() {
        blog.create(Instance.input("One", "Words").series("Parts"));

        assertThat(forReaders().allSeries().series())
                .singleElement()
                .extracting("url", "postCount", "posts")
                .containsExactly("https://blog.example/series/parts", 1, null);
    }

    @Test
    void tagsCountOnlyThePostsThatReadersSee() {
        blog.create(Instance.input("Published", "Words").tags("Java"));
        blog.create(Instance.input("Draft", "Words").tags("Java, Secret").published(false));

        assertThat(forReaders().allTags().tags()).containsExactly(new TagJson("Java", "java", 1));
    }
}
