package org.devlog.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Addresses;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.series.Series;
import org.junit.jupiter.api.Test;

class CatalogRulesTest {
    private final Catalog catalog = new Catalog();

    private Series save(List<Series> changed) {
        changed.forEach(catalog::put);
        return changed.get(changed.size() - 1);
    }

    @Test
    void aMadeUpSlugAvoidsPresentAndFormerAddresses() {
        catalog.put(Posts.post(1, "hello").build().rename(new Slug("hello-2")));
        assertThat(catalog.slugs().freeForPost(Slug.fromText("Hello"))).hasToString("hello-3");
    }

    @Test
    void aSlugThatWasAskedForIsRefusedOnlyWhileAnotherPostHasIt() {
        Post first = Posts.post(1, "a").build();
        Post second = Posts.post(2, "b").build();
        catalog.put(first);
        assertThatThrownBy(() -> catalog.slugs().rename(second, new Slug("a")))
                .isInstanceOf(Failure.Taken.class)
                .hasMessageContaining("post 1");
        assertThat(catalog.slugs().rename(first, new Slug("a"))).isEqualTo(first);
        catalog.put(first.delete(Posts.NOON));
        assertThat(catalog.slugs().rename(second, new Slug("a")).slug()).hasToString("a");
    }

    @Test
    void seriesHaveUniqueSlugsAndAreFoundByAnyOfTheirNames() {
        Series first = save(List.of(catalog.membership().start("A Saga", Posts.NOON)));
        Series second = catalog.membership().start("A Saga", Posts.NOON);
        assertThat(second.slug()).hasToString("a-saga-2");
        assertThatThrownBy(() -> catalog.slugs().rename(second, first.slug())).isInstanceOf(Failure.Taken.class);
        assertThat(Stream.of("a-saga", "a SAGA", "A saga!"))
                .allMatch(name ->
                        catalog.membership().findOrStart(name, Posts.NOON).equals(first));
        assertThatThrownBy(() -> catalog.membership().findOrStart(" ", Posts.NOON))
                .hasMessage("series can't be blank");
    }

    @Test
    void aDeletedPostIsListedApartFromAPurgedOne() {
        Post deleted = Posts.post(1, "a").build().delete(Posts.NOON);
        Post purged = Post.blank(2, new Slug("erased"), Posts.NOON).delete(Posts.NOON);
        List.of(deleted, purged, Posts.post(3, "c").build()).forEach(catalog::put);
        assertThat(catalog.deletedPosts()).containsExactly(deleted);
        assertThat(catalog.erasedPosts()).containsExactly(purged);
        assertThat(catalog.post(1)).isEmpty();
    }

    @Test
    void aPostCannotNameAnImageThatWasNotUploaded() {
        List<PostImage> images = List.of(new PostImage("7", "a.png", null, false));
        assertThatThrownBy(() -> catalog.requireUploaded(images)).hasMessageContaining("a.png");
        catalog.put(new Image("7", 1, 1, List.of()));
        assertThat(catalog.requireUploaded(images)).isEqualTo(images);
    }

    @Test
    void aRenamedSeriesIsStillFoundByItsTitleAndADeletedOneIsNot() {
        Series series = catalog.slugs().rename(catalog.membership().start("A Saga", Posts.NOON), new Slug("other"));
        catalog.put(series);
        assertThat(catalog.slugs().rename(series, series.slug())).isEqualTo(series);
        assertThat(catalog.membership().findOrStart("a saga", Posts.NOON)).isEqualTo(series);
        assertThat(catalog.membership().findOrStart("Unrelated", Posts.NOON).id())
                .isEqualTo(2);
        catalog.put(series.changedAt(Posts.NOON, true));
        assertThat(catalog.series()).isEmpty();
        assertThat(catalog.series(series.id())).isEmpty();
    }

    @Test
    void aPostsImagesAndAliasesAndItsPositionInASeriesHaveLimits() {
        List<PostImage> images = IntStream.range(0, 501)
                .mapToObj(i -> new PostImage("i" + i, "a.png", null, false))
                .toList();
        Post post = Posts.post(1, "a").build();
        assertThat(post.illustrate(images.subList(0, 500)).images()).hasSize(500);
        assertThatThrownBy(() -> post.illustrate(images)).hasMessageContaining("limit of 500");
        assertThat(Addresses.aliasPaths(Collections.nCopies(200, "/a"))).containsExactly("/a");
        assertThatThrownBy(() -> Addresses.aliasPaths(Collections.nCopies(201, "/a")))
                .hasMessageContaining("limit of 200");
        Series series = catalog.membership().start("S", Posts.NOON);
        assertThatThrownBy(() -> series.place(1, 0)).hasMessageContaining("between 1 and");
        assertThatThrownBy(() -> series.place(1, 100_001)).hasMessageContaining("between 1 and");
    }

    @Test
    void aPostIsInOneSeriesAtMost() {
        SeriesMembership membership = catalog.membership();
        Series first = save(membership.join(7, membership.start("One", Posts.NOON), null, Posts.NOON));
        assertThat(membership.join(7, first, null, Posts.NOON)).isEmpty();

        Series second = save(membership.join(7, membership.start("Two", Posts.NOON), 1, Posts.NOON));
        assertThat(catalog.seriesOf(7)).contains(second);
        assertThat(catalog.series(first.id()).orElseThrow().parts()).isEmpty();

        save(membership.leave(7, Posts.NOON));
        assertThat(catalog.seriesOf(7)).isEmpty();
    }
}
