package org.devlog.domain.catalog;

import static org.assertj.core.api.Assertions.assertThat;
import static org.devlog.domain.Posts.NOON;
import static org.devlog.domain.Posts.post;

import java.time.Clock;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.List;
import org.devlog.domain.Posts;
import org.devlog.domain.address.Slug;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.series.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditionTest {
    private final Catalog catalog = new Catalog();

    private Post add(Posts post) {
        catalog.put(post.build());
        return post.build();
    }

    private Series addSeries(long id, String name, Long... postIds) {
        Series series =
                new Series(id, new Slug(name), name, null, List.of(), NOON, NOON, false).inOrder(List.of(postIds));
        catalog.put(series);
        return series;
    }

    private Edition at(Instant now) {
        return Edition.forReaders(catalog, Clock.fixed(now, ZoneOffset.UTC));
    }

    @ParameterizedTest
    @CsvSource({
        "./other_post.md, /blog/renamed",
        "other_post.md#setup, /blog/renamed#setup",
        "../a/b.md, /blog/b-in-a",
        "b.md, /blog/b-here",
        "@/a/b.md, /blog/b-in-a",
        "my post.md, /blog/mine",
        "my%20post.md, /blog/mine",
        "/02_blog_notes, /blog/notes",
        "/blog/other-post, /blog/renamed",
        "/2020/old/#x, /blog/notes#x",
        "later_post.md#x, /blog/later-post#x",
        "hidden.md, /blog/hidden",
        "https://example.com/README.md, https://example.com/README.md",
        "//example.com/b.md, //example.com/b.md",
        "mailto:b.md, mailto:b.md",
        "../other-post/#x, /blog/renamed#x",
        "other_post.zip, other_post.zip",
        "/about, /about",
        "/mine, /mine",
        "#top, #top"
    })
    void convertsLinks(String written, String href) {
        Post from = add(post(1, "from").file("here/from.md"));
        add(post(2, "renamed").file("here/other_post.md"));
        add(post(3, "b-in-a").file("a/b.md"));
        add(post(4, "b-here").file("here/b.md"));
        add(post(5, "mine").file("here/my post.md"));
        add(post(6, "notes").file("02_blog_notes.md").aliases("/2020/old"));
        add(post(7, "secret-slug").file("here/hidden.md").draft());
        add(post(8, "about-me").file("about.md"));
        assertThat(at(NOON).links().href(written, from)).isEqualTo(href);
    }

    @Test
    void aScheduledPostShowsNowhereUntilItsMoment() {
        Instant later = NOON.plusSeconds(60);
        Post shown = add(post(1, "shown").tags("java"));
        Post next = add(post(2, "next")
                .at(later)
                .tags("java, secret")
                .aliases("/old")
                .links("/blog/shown")
                .image("i", "i.png"));
        catalog.put(new Image("i", 1, 1, List.of()));
        catalog.put(new Series(1, new Slug("s"), "S", null, List.of(), NOON, NOON, false).inOrder(List.of(2L, 1L)));

        Edition before = at(later.minusMillis(1));
        assertThat(before.expiry()).contains(later);
        assertThat(before.posts()).containsExactly(shown);
        assertThat(before.tags().all()).hasSize(1);
        assertThat(before.tags().related(shown, 3)).isEmpty();
        assertThat(before.postAt("/old")).isEmpty();
        assertThat(before.links().backlinks(shown)).isEmpty();
        assertThat(before.shownImage("i")).isEmpty();
        assertThat(before.placeOf(shown).orElseThrow().position()).isEqualTo(1);

        Edition after = at(later);
        assertThat(after.expiry()).isEmpty();
        assertThat(after.posts()).containsExactly(next, shown);
        assertThat(after.tags().related(shown, 3)).containsExactly(next);
        assertThat(after.postAt("/old")).contains(next);
        assertThat(after.links().backlinks(shown)).containsExactly(next);
        assertThat(after.shownImage("i")).isPresent();
        assertThat(after.placeOf(shown).orElseThrow().position()).isEqualTo(2);
    }

    @Test
    void anExpiredPostLeavesTheEditionButNotTheAuthorsView() {
        Instant expiry = Instant.parse("2025-07-01T00:00:00Z");
        Post post = add(post(1, "offer").frontMatter("expires: 2025-07-01"));
        assertThat(at(NOON).expiry()).contains(expiry);
        assertThat(at(NOON).posts()).containsExactly(post);
        assertThat(at(expiry).posts()).isEmpty();
        assertThat(Edition.forAuthor(catalog, Clock.fixed(expiry, ZoneOffset.UTC))
                        .posts())
                .containsExactly(post);
        add(post(1, "offer"));
        assertThat(at(NOON).expiry()).isEmpty();
    }

    @Test
    void onlyTheAuthorsEditionListsPagesAmongThePosts() {
        Post page = add(post(1, "now").tags("life").frontMatter("type: page"));
        Post draft = add(post(2, "draft").draft());
        Post draftPage = add(post(3, "later").draft().frontMatter("type: page"));
        Clock clock = Clock.fixed(NOON, ZoneOffset.UTC);
        assertThat(at(NOON).posts()).isEmpty();
        assertThat(at(NOON).pages()).containsExactly(page);
        assertThat(at(NOON).postAt("/now")).contains(page);
        assertThat(at(NOON).hasTags()).isFalse();
        assertThat(Edition.forWatching(catalog, clock).posts()).containsExactly(draft);
        assertThat(Edition.forAuthor(catalog, clock).posts()).containsExactlyInAnyOrder(page, draft, draftPage);
    }

    @Test
    void readersSeeASeriesOnlyWithAVisiblePart() {
        Instant later = NOON.plusSeconds(60);
        add(post(1, "scheduled").at(later));
        add(post(2, "draft").draft());
        Series series = addSeries(1, "a", 1L, 2L);
        assertThat(at(NOON).hasSeries()).isFalse();
        assertThat(at(NOON).series()).isEmpty();
        assertThat(at(NOON).series(1)).isEmpty();
        assertThat(at(NOON).seriesWithSlug("a")).isEmpty();
        assertThat(at(NOON).nextPartOf(series)).contains(later);
        assertThat(at(later).hasSeries()).isTrue();
        assertThat(at(later).seriesWithSlug("a")).contains(series);
        assertThat(at(later).parts(series)).extracting(Post::id).containsExactly(1L);
        assertThat(at(later).nextPartOf(series)).isEmpty();
    }

    @Test
    void seriesAreSortedByTheirVisiblePartsAndThenByTitle() {
        for (long id = 1; id <= 4; id++) {
            add(post(id, "p" + id));
        }
        add(post(5, "draft").draft());
        Series b = addSeries(1, "b", 1L, 5L);
        Series a = addSeries(2, "a", 2L);
        Series c = addSeries(3, "c", 3L, 4L);
        assertThat(at(NOON).seriesLongestFirst()).containsExactly(c, a, b);
    }

    @Test
    void anAttachmentIsShownOnlyUnderTheNameThatAVisiblePostGivesIt() {
        catalog.put(Attachment.stored("f", 1));
        add(post(1, "shown").image("f", "files/talk.pdf"));
        add(post(2, "draft").draft().image("f", "secret.pdf"));
        assertThat(at(NOON).shownAttachment("f", "talk.pdf")).isPresent();
        assertThat(at(NOON).shownAttachment("f", "secret.pdf")).isEmpty();
        add(post(1, "shown"));
        assertThat(at(NOON).shownImage("f")).isEmpty();
    }

    @Test
    void translationsAreTheOtherVisiblePostsWithTheSameKey() {
        Post english = add(post(1, "en").frontMatter("translationKey: trip"));
        Post german = add(post(2, "de").frontMatter("translationKey: trip"));
        add(post(3, "fr").draft().frontMatter("translationKey: trip"));
        add(post(4, "other").frontMatter("translationKey: other"));
        assertThat(at(NOON).translationsOf(english)).containsExactly(german);
    }

    @Test
    void aLinkToADraftNeverLeadsToAnotherPostWithTheSameFileName() {
        Post from = add(post(1, "from").file("here/from.md").links("notes.md"));
        add(post(2, "secret").file("here/notes.md").draft());
        Post namesake = add(post(3, "notes").file("there/notes.md"));
        assertThat(at(NOON).links().href("notes.md", from)).isEqualTo("notes.md");
        assertThat(at(NOON).links().backlinks(namesake)).isEmpty();
    }

    @Test
    void relatedPostsShareMoreTagsOrRarerOnesOrAreNearerInTime() {
        Post far = add(post(1, "far").tags("common"));
        Post both = add(post(2, "both").tags("common, rare"));
        Post rare = add(post(3, "rare").tags("rare"));
        Post near = add(post(8, "near").tags("common"));
        Post post = add(post(9, "post").tags("common, rare"));
        assertThat(at(NOON).tags().related(post, 9)).containsExactly(both, rare, near, far);
        assertThat(at(NOON).tags().mostUsedFirst())
                .extracting(tagged -> tagged.tag().slug())
                .containsExactly("common", "rare");
    }

    @Test
    void aSlugFindsOnlyTheVisiblePostThatHasItNow() {
        add(post(1, "draft").draft());
        Post renamed = post(2, "old").tags("java").build().rename(new Slug("new"));
        catalog.put(renamed);
        assertThat(at(NOON).postWithSlug("draft")).isEmpty();
        assertThat(at(NOON).postWithSlug("old")).isEmpty();
        assertThat(at(NOON).postWithSlug("new")).contains(renamed);
        assertThat(at(NOON).hasTags()).isTrue();
    }

    @Test
    void aLinkPrefersThePostThatHasTheSlugNow() {
        Post renamed = post(1, "a").build().rename(new Slug("b"));
        catalog.put(renamed);
        add(post(2, "a"));
        assertThat(at(NOON).links().href("/blog/a", renamed)).isEqualTo("/blog/a");
    }

    @Test
    void everyEarlierSlugLeadsStraightToThePost() {
        Post post = add(post(1, "a"));
        for (String slug : List.of("b", "c", "a")) {
            post = post.with(post.addresses().movedTo(new Slug(slug)));
            catalog.put(post);
        }
        assertThat(post.addresses().earlier()).containsExactly("/blog/b", "/blog/c");
        assertThat(at(NOON).postAt("/blog/c")).contains(post);
        Post newcomer = add(post(2, "c"));
        assertThat(at(NOON).postAt("/blog/c")).contains(newcomer);
    }

    @Test
    void changingACopyLeavesTheOriginal() {
        Post post = add(post(1, "a"));
        Catalog copy = catalog.copy();
        copy.put(post.with(post.stamp().next(NOON, true), null));
        assertThat(copy.postWithSlug("a")).isEmpty();
        assertThat(copy.nextPostId()).isEqualTo(2);
        assertThat(catalog.postWithSlug("a")).contains(post);
    }
}
