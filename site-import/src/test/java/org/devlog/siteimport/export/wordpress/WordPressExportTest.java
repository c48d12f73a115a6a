package org.devlog.siteimport.export.wordpress;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.devlog.domain.Failure;
import org.devlog.siteimport.export.Imported;
import org.devlog.siteimport.export.ImportedFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WordPressExportTest {
    @TempDir
    Path source;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"wordpress-blog", "wordpress-shortcodes"})
    void aSampleBecomesItsExpectedFolder(String sample) throws IOException {
        assertThat(importSample(sample).files()).isEqualTo(Imported.expectedFiles(sample));
    }

    @Test
    void passwordsMailAddressesAndTrashedPostsAreNotCopied() throws IOException {
        assertThat(importSample("wordpress-blog").allText()).doesNotContain("hunter2", "@wp.example", "Binned");
    }

    @Test
    void whatIsWrittenAndWhatIsLeftOutAreCounted() throws IOException {
        Path sample = Imported.SAMPLES.resolve("wordpress-blog");
        WordPressExport export = new WordPressExport(sample.resolve("export.xml"));
        Imported imported = Imported.from(export, sample, folder);

        assertThat(imported.totals()).isEqualTo(new ImportedFolder.Totals(5, 1, 3, 2, 1));
        assertThat(export.leftOut())
                .containsOnly(
                        entry("comments", 1),
                        entry("items of the type nav_menu_item", 1),
                        entry("posts in the trash", 1));
        assertThat(imported.warnings())
                .containsExactly(
                        "posts/cats.md: Not in the media folder: wp-content/uploads/2020/01/lost.png",
                        "posts/dogs.md: The block latest-posts has no content in the export, because WordPress generated it for each request. It is left out.",
                        "blank: This page has no text of its own, so it is left out.");
    }

    @Test
    void aShortcodeThatCannotBeShownGetsAWarning() throws IOException {
        assertThat(importSample("wordpress-shortcodes").warnings())
                .satisfiesExactly(
                        warning -> assertThat(warning).contains("A gallery's pictures are not in the export"),
                        warning -> assertThat(warning).contains("[box]", "only its inner text is kept"),
                        warning -> assertThat(warning).contains("[contact-form]", "shows as typed"));
    }

    @Test
    void theFaultsOfRealExportsAreTolerated() throws IOException {
        String byteOrderMark = "\ufeff";
        String item = post("<content:encoded><![CDATA[One\b& two]]></content:encoded><guid>a?b=1&c=2</guid>");
        String text = byteOrderMark + "\nWarning: a plugin spoke\n<?xml version=\"1.0\"?>" + rss(item) + "A notice";

        assertThat(importText(text).files().get("posts/cats.md"))
                .contains("feed_id: \"a?b=1&c=2\"")
                .endsWith("\nOne & two\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [gist]2314628[/gist]                            | <https://gist.github.com/2314628>
            [gist id="ada/1f3a"]                            | <https://gist.github.com/ada/1f3a>
            [gist https://gist.github.com/2314628 /]        | <https://gist.github.com/2314628>
            [tweet 1453110110599868418 hide_thread=true]    | <https://x.com/i/status/1453110110599868418>
            [youtube]9bZkp7q19f0[/youtube]                  | <iframe src="https://www.youtube.com/embed/9bZkp7q19f0"></iframe>
            [vimeo 4567 w=500]                              | <iframe src="https://player.vimeo.com/video/4567"></iframe>
            A [tweet] of mine                               | A \\[tweet\\] of mine
            """)
    void anIdBelongsToTheServiceThatItsShortcodeNames(String typed, String markdown) throws IOException {
        Imported imported = importText(rss(post("<content:encoded>" + typed + "</content:encoded>")));
        assertThat(imported.files().get("posts/cats.md")).endsWith("\n" + markdown + "\n");
        assertThat(imported.warnings()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"[embed]2314628[/embed]", "[tweet]3 things to share[/tweet]", "[gist file=a.rb]"})
    void anEmbedThatNamesNothingKnownShowsAsTypedWithAWarning(String typed) throws IOException {
        Imported imported = importText(rss(post("<content:encoded>" + typed + "</content:encoded>")));
        assertThat(imported.files().get("posts/cats.md").replace("\\", "")).endsWith("\n" + typed + "\n");
        assertThat(imported.warnings()).singleElement().asString().contains("shows as typed");
    }

    @Test
    void anExportInUtf16IsRead() throws IOException {
        Path file = Files.writeString(source.resolve("export.xml"), rss(post("<title>猫</title>")), UTF_16);

        assertThat(Imported.from(new WordPressExport(file), source, folder).allText())
                .contains("title: \"猫\"");
    }

    @Test
    void anExportCannotBringInAFileFromOutsideTheMediaFolder() throws IOException {
        Path secret = Files.writeString(source.resolve("secret.txt"), "not for readers");
        Files.createDirectories(source.resolve("media/2020/01"));
        String doctype = "<!DOCTYPE rss [<!ENTITY x SYSTEM \"" + secret.toUri() + "\">]>";
        String item = post("""
                <excerpt:encoded>Short &x;</excerpt:encoded>
                <content:encoded><![CDATA[
                  <img src="https://wp.example/wp-content/uploads/2020/01/../../../../../secret.txt">
                ]]></content:encoded>
                """);

        assertThat(importText(doctype + rss(item)).allText())
                .contains("Short &x;")
                .doesNotContain("not for readers");
    }

    @ParameterizedTest
    @CsvSource({"<rss><channel><item><title>a, not well-formed XML", "<rss><channel/></rss>, no WordPress export"})
    void aFileThatIsNotACompleteExportIsRefused(String text, String cause) {
        assertThatThrownBy(() -> importText(text))
                .isInstanceOf(Failure.Unreadable.class)
                .hasMessageContaining(cause);
    }

    private Imported importSample(String name) throws IOException {
        Path sample = Imported.SAMPLES.resolve(name);
        return Imported.from(new WordPressExport(sample.resolve("export.xml")), sample, folder);
    }

    private Imported importText(String xml) throws IOException {
        return Imported.from(new WordPressExport(Files.writeString(source.resolve("export.xml"), xml)), source, folder);
    }

    private static String rss(String item) {
        return "<rss><channel><link>https://wp.example</link><wp:wxr_version>1.2</wp:wxr_version>" + item
                + "</channel></rss>";
    }

    private static String post(String fields) {
        return "<item><wp:post_type>post</wp:post_type><wp:post_name>cats</wp:post_name>" + fields + "</item>";
    }
}
