package org.devlog.siteimport.sitemap;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.devlog.siteimport.sitemap.OldSiteFolder.urlset;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.devlog.domain.Failure;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Reading the files that {@code old_sitemap} names. */
class OldSitemapTest {
    @TempDir
    Path temporary;

    private OldSiteFolder folder;

    @BeforeEach
    void writePost() throws IOException {
        folder = new OldSiteFolder(temporary.resolve("site")).post("locks.md", "title: Keys & locks");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\n <?xml version='1.0'?><rss><channel><link>https://old.example</link><image><url>/i.png</url></image>"
                        + "<item><title>Keys &amp;amp; locks</title><description>&nbsp;</description>"
                        + "<link>https://old.example/n/7?utm_source=rss</link><guid>id-7</guid></item></channel></rss>",
                "\ufeff<feed><entry><title><![CDATA[Keys & locks]]></title><link rel='replies' href='/comments'/>"
                        + "<link href='https://old.example/n/7#top'/><id>id-7</id></entry></feed>",
                "<rdf:RDF><channel/><item><title>Keys and locks</title><link>/n/7</link><guid>id-7</guid></item></rdf:RDF>",
                "{\"items\": [{\"id\": \"id-7\", \"url\": \"https://old.example/n/7\", \"title\": \"Keys & locks\"}]}"
            })
    void aFeedGivesTheAddressByTheTitleAndGivesTheId(String feed) throws IOException {
        folder.naming("feed").file("feed", feed);

        assertThat(folder.addressesOf("locks.md")).containsExactly("/n/7");
        assertThat(folder.entry("locks.md").keys().text("feed_id")).contains("id-7");
    }

    @Test
    void anIndexIsFollowedToCopiesThatMayBeCompressed() throws IOException {
        folder.post("keys.md", "title: K").post("doors.md", "title: D").naming("old/sitemap.xml");
        folder.file("old/sitemap.xml", index("/sitemap.xml", "/maps/one.xml", "/en/sitemap.xml", "/three.txt.gz"));
        folder.file("old/en/sitemap.xml", urlset("/b/keys/")).file("old/three.txt", "https://old.example/c/doors\n");
        gzip("old/one.xml.gz", urlset("/a/locks/").getBytes(UTF_16), 1);

        assertThat(folder.addressesOf("locks.md")).containsExactly("/a/locks/");
        assertThat(folder.addressesOf("keys.md")).containsExactly("/b/keys/");
        assertThat(folder.addressesOf("doors.md")).containsExactly("/c/doors");
    }

    @Test
    void aSitemapAndAFeedAddUpAndOtherHostsArePassedOver() throws IOException {
        folder.naming("[map.xml, feed.xml]").file("map.xml", urlset("/", "/a/locks/"));
        folder.file("feed.xml", """
                <rss><channel><item><link>https://www.old.example/a/locks</link><guid>7</guid></item>
                <item><link>https://old.example/</link></item><item><link>https://else.example/b/locks</link></item>
                </channel></rss>""");

        assertThat(folder.entry("locks.md").keys().text("feed_id")).contains("7");
        assertThat(folder.report())
                .extracting("addresses", "answered", "onOtherHosts")
                .containsExactly(2, 2, 1);
        assertThat(folder.reader().oldSite().origin()).isEqualTo("https://old.example");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            https://old.example/sitemap.xml | devlog.yml:1: old_sitemap names https://old.example/sitemap.xml, but Devlog downloads nothing
            missing.xml                     | devlog.yml:1: old_sitemap names missing.xml, but this folder has no such file
            ../outside.xml                  | this folder has no such file
            link.xml                        | this folder has no such file
            .site/old.xml                   | Every file in .site is published
            index.xml                       | names https://old.example/en/index.xml, and Devlog downloads nothing. Save that file as en/index.xml.
            cut.xml                         | cut.xml:2: It is not well-formed XML
            cut.json                        | cut.json:1: It is not valid JSON
            page.html                       | page.html: It is not a sitemap, and not a feed
            locks.md                        | locks.md: It is not a sitemap, and not a feed
            empty.xml                       | empty.xml: It lists no address
            """)
    void aFileThatCannotBeUsedIsNamedWithTheCause(String named, String message) throws IOException {
        Files.writeString(temporary.resolve("outside.xml"), urlset("/locks"));
        Files.createSymbolicLink(folder.root().resolve("link.xml"), temporary.resolve("outside.xml"));
        folder.file(".site/old.xml", urlset("/locks")).file("index.xml", index("/en/index.xml"));
        folder.file("cut.xml", "<urlset>\n<url><loc>/a").file("cut.json", "{\"items\": [");
        folder.file("page.html", "<!DOCTYPE html><html><p>Not found").file("empty.xml", urlset());

        assertThatThrownBy(() -> folder.naming(named).reader())
                .isInstanceOf(Failure.Unreadable.class)
                .hasMessageContaining(message);
    }

    @Test
    void noEntityIsResolved() throws IOException {
        Path secret = Files.writeString(temporary.resolve("secret"), "marker");
        String type = "<!DOCTYPE urlset [<!ENTITY a SYSTEM '" + secret.toUri() + "'><!ENTITY b 'marker'>]>";
        for (String entity : new String[] {"&a;", "&b;"}) {
            folder.naming("old.xml").file("old.xml", type + urlset("/" + entity + "/locks"));

            assertThatThrownBy(folder::reader)
                    .hasMessageContaining("uses the XML entity " + entity)
                    .hasMessageNotContaining("marker");
        }
    }

    @Test
    void aFileThatUnpacksToTooMuchIsRefused() throws IOException {
        gzip("old.gz", new byte[1 << 20], 51);

        assertThatThrownBy(() -> folder.naming("old.gz").reader()).hasMessageContaining("limit of 50 MiB");
    }

    @Test
    void aLinkDoesNotPublishTheSitemap() throws IOException {
        folder.naming("index.xml").file("index.xml", index("/one.xml")).file("one.xml", urlset("/locks"));
        folder.file("other.xml", urlset("/locks"));

        assertThat(verdictOn("index.xml")).isInstanceOf(Verdict.HeldBack.class);
        assertThat(verdictOn("one.xml")).isInstanceOf(Verdict.HeldBack.class);
        assertThat(verdictOn("other.xml")).isInstanceOf(Verdict.Passed.class);
    }

    @Test
    void theTopFolderCanNameTheSitemapOfASiteInsideIt() throws IOException {
        folder.file("web/_config.yml", "title: Old").sitemap("/x/one", "/x/two");
        folder.post("web/_posts/2020-01-02-one.md", "title: A").post("web/_posts/2020-01-03-two.md", "title: B");

        assertThat(folder.reader().description()).isEqualTo("a Jekyll blog in web");
        assertThat(folder.addressesOf("web/_posts/2020-01-02-one.md")).containsExactly("/x/one");
    }

    private Verdict verdictOn(String path) throws IOException {
        return folder.reader().gate().judge(folder.root().toRealPath().resolve(path), Use.IN_PUBLIC_POST);
    }

    private static String index(String... paths) {
        return urlset(paths).replace("urlset", "sitemapindex").replace("url>", "sitemap>");
    }

    private void gzip(String path, byte[] content, int times) throws IOException {
        try (OutputStream out =
                new GZIPOutputStream(Files.newOutputStream(folder.root().resolve(path)))) {
            for (int i = 0; i < times; i++) {
                out.write(content);
            }
        }
    }
}
