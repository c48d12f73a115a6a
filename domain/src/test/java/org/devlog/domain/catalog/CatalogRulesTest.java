package org.devlog.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.devlog.domain.post.Post;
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
