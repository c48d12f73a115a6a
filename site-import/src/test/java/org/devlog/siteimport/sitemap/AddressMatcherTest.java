package org.devlog.siteimport.sitemap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.siteimport.site.Entry;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which post gets which old address. */
class AddressMatcherTest {
    private OldSiteFolder folder;

    @BeforeEach
    void open(@TempDir Path root) {
        folder = new OldSiteFolder(root);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.md                      | slug: locks             | /2020/locks.html
            a.md                      | slug: /notes/locks/     | /blog/notes/locks/
            a.md                      | abbrlink: 3fa2          | /p/3fa2/
            2020-01-02-locks.md       | title: A                | /locks/index.html
            2020-01-02---locks/index.md | title: A              | /posts/2020-01-02-locks
            03_Door_Locks.md          | title: A                | /door-locks/
            a.md                      | title: Café & Don't Go! | /cafe-and-dont-go/
            a.md                      | title: Über Größen      | /ueber-groessen
            a.md                      | title: 你好世界           | /ni-hao-shi-jie.html
            a.md                      | title: 你好世界           | /你好世界/
            locks.md                  | lang: fr                | /locks-fr.html
            a.md                      | date: 2020-01-02        | /2020/1/2/renamed-since/
            """)
    void anAddressIsMatchedBySlugFileNameTitleOrDate(String file, String key, String address) throws IOException {
        folder.post(file, key)
                .post("other.md", "title: Other", "date: 2020-01-03")
                .sitemap(address);

        assertThat(folder.addressesOf(file)).containsExactly(address);
        assertThat(folder.addressesOf("other.md")).isEmpty();
    }

    @Test
    void namesakesAreToldApartByDateFolderOrSpelling() throws IOException {
        folder.post("2019-05-01-review.md", "title: A").post("2020-05-01-review.md", "title: B");
        folder.post("java/intro.md", "title: C").post("sql/intro.md", "title: D");
        folder.post("part-1-1.md", "title: E").post("part-11.md", "title: F");
        folder.sitemap("/2020/review", "/2019/review", "/sql/intro", "/java/intro", "/part-11", "/part-1-1");

        assertThat(folder.addressesOf("2019-05-01-review.md")).containsExactly("/2019/review");
        assertThat(folder.addressesOf("java/intro.md")).containsExactly("/java/intro");
        assertThat(folder.addressesOf("part-11.md")).containsExactly("/part-11");
        assertThat(folder.report().unanswered()).isEmpty();
    }

    @Test
    void aPostThatHasItsAddressNoLongerCompetes() throws IOException {
        folder.post("locks.md", "title: Doors").post("b.md", "title: Locks").sitemap("/locks", "/doors");

        assertThat(folder.addressesOf("locks.md")).containsExactly("/doors");
        assertThat(folder.addressesOf("b.md")).containsExactly("/locks");
    }

    @Test
    void nothingIsGuessedBetweenTwoCandidates() throws IOException {
        folder.post("a/intro.md", "title: A").post("b/intro.md", "title: B");
        folder.post("c.md", "date: 2020-01-02").post("d.md", "date: 2020-01-02");
        folder.post("locks.md", "title: E");
        folder.sitemap("/x/intro", "/y/intro", "/2020/01/02/renamed", "/x/locks", "/y/locks");

        assertThat(folder.reader().entries().values()).flatMap(Entry::addresses).isEmpty();
    }

    @Test
    void anAliasSettlesATieForBothPosts() throws IOException {
        folder.post("a/intro.md", "aliases: [/y/intro]")
                .post("b/intro.md", "title: B")
                .sitemap("/x/intro", "/y/intro");

        assertThat(folder.addressesOf("a/intro.md")).containsExactly("/y/intro");
        assertThat(folder.addressesOf("b/intro.md")).containsExactly("/x/intro");
    }

    @Test
    void aListOrAnotherKindOfPageDoesNotTakeAPostOfTheSameName() throws IOException {
        folder.post("java.md", "title: A").post("sql.md", "title: B").post("locks.md", "title: C");
        folder.sitemap("/tags/java/", "/projects/sql", "/read/sql", "/read/locks");

        assertThat(folder.addressesOf("java.md")).isEmpty();
        assertThat(folder.addressesOf("sql.md")).containsExactly("/read/sql");
    }

    @Test
    void theSitemapWinsOverTheConfigurationAndAliasesStay() throws IOException {
        folder.file("_config.yml", "permalink: /derived/:title/");
        folder.post("_posts/2020-01-01-a.md", "title: A", "redirect_from: /first/");
        folder.post("_posts/2020-01-02-b.md", "title: B").post("_posts/2020-01-03-c.md", "title: C");
        folder.post("_posts/2020-01-04-unlisted.md", "title: D").sitemap("/real/a/", "/derived/b/");

        assertThat(folder.addressesOf("_posts/2020-01-01-a.md"))
                .startsWith("/real/a/")
                .doesNotContain("/derived/a/");
        assertThat(sent("_posts/2020-01-01-a.md")).contains("/first/", "feed_id: \"https://old.example/real/a\"");
        assertThat(folder.addressesOf("_posts/2020-01-04-unlisted.md")).containsExactly("/derived/unlisted/");

        folder.sitemap("/real/a/", "/real/b/", "/real/c/");
        assertThat(folder.addressesOf("_posts/2020-01-04-unlisted.md")).isEmpty();
    }

    @Test
    void aDerivedAddressGoesToThePostWhoseTitleTheFeedGivesIt() throws IOException {
        folder.file("_config.yml", "permalink: /:title/").naming("feed.xml");
        folder.post("_posts/2020-01-01-a.md", "title: First").post("_posts/2020-01-02-b.md", "title: Second");
        folder.file("feed.xml", "<feed><entry><title>Second</title><link href='/a/'/></entry></feed>");

        assertThat(folder.addressesOf("_posts/2020-01-02-b.md")).containsExactly("/a/");
        assertThat(folder.addressesOf("_posts/2020-01-01-a.md")).isEmpty();
    }

    private String sent(String path) throws IOException {
        return folder.reader()
                .translate(path, Files.readString(folder.root().resolve(path)))
                .text();
    }
}
