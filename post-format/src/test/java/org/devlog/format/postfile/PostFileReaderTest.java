package org.devlog.format.postfile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.nio.charset.Charset;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.devlog.domain.post.Tag;
import org.devlog.format.text.TextDecoding;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PostFileReaderTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");
    private static final String CLEAN = "---\ntitle: Café – menu\ntags: [a, b]\n---\n\nFirst “line”.\n\nSecond.\n";

    private static PostFile read(String text) {
        return PostFileReader.read(text, "post.md", BERLIN);
    }

    private static PostFile keys(String yaml) {
        return read("---\n" + yaml + "\n---\nBody");
    }

    static Stream<byte[]> savedFiles() {
        return Stream.of(
                ("\uFEFF" + CLEAN).getBytes(UTF_8),
                CLEAN.replace("\n", "\r\n").getBytes(UTF_8),
                CLEAN.replace("\n", "\r").getBytes(UTF_8),
                CLEAN.getBytes(Charset.forName("UTF-16")),
                ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-16LE")),
                CLEAN.getBytes(Charset.forName("UTF-16LE")),
                CLEAN.getBytes(Charset.forName("UTF-16BE")),
                ("\uFEFF" + CLEAN).getBytes(Charset.forName("UTF-32LE")),
                CLEAN.getBytes(Charset.forName("windows-1252")),
                ("\n  \n" + CLEAN).getBytes(UTF_8),
                CLEAN.replace("---\n", "--- \n")
                        .replace("title", "Title")
                        .replace("tags", "TAGS")
                        .getBytes(UTF_8),
                "+++\ntitle = 'Café – menu'\n[taxonomies]\ntags = ['a', 'b']\n+++\nFirst “line”.\n\nSecond.\n"
                        .getBytes(UTF_8),
                "{\n\t\"title\": \"Café – menu\",\n\t\"tags\": [\"a\", \"b\"]\n}\nFirst “line”.\n\nSecond.\n"
                        .getBytes(UTF_8));
    }

    @ParameterizedTest
    @MethodSource("savedFiles")
    void howeverItIsSavedItIsTheSamePost(byte[] saved) {
        assertThat(read(TextDecoding.decode(saved).text()))
                .usingRecursiveComparison()
                .ignoringFields("firstLine")
                .isEqualTo(read(CLEAN));
    }

    @Test
    void theFirstHeadingIsTheTitleAndLeavesTheBody() {
        PostFile file = read("```sh\n# comment\n```\n\nThe *real* one\n===\n\nText\n");
        assertThat(file.title()).isEqualTo("The real one");
        assertThat(file.content()).isEqualTo("```sh\n# comment\n```\n\nText\n");
        assertThat(read("# Hello\n\nText"))
                .extracting(PostFile::title, PostFile::content, PostFile::firstLine)
                .containsExactly("Hello", "Text", 3);
        assertThat(read("## Only a section").title()).isNull();
    }

    static Stream<Arguments> tagLists() {
        return Stream.of(
                arguments("tags: foo", "foo"),
                arguments("tags: a, b", "a,b"),
                arguments("tags: [no, 1.10]", "no,1.10"),
                arguments("tags:\n  - a\ncategories: [b, A]", "a,b"));
    }

    @ParameterizedTest
    @MethodSource("tagLists")
    void tagsAreTextAsTyped(String yaml, String tags) {
        assertThat(Tag.join(keys(yaml).tags())).isEqualTo(tags);
    }

    @Test
    void tomlNumbersAndDatesAreRead() {
        PostFile file = read("+++\ntags = [1.10, 2.20]\ndate = 2024-03-01T14:00:00\n+++\n");
        assertThat(Tag.join(file.tags())).isEqualTo("1.10,2.20");
        assertThat(file.date()).isEqualTo("2024-03-01T13:00:00Z");
    }

    @Test
    void anySignOfADraftMakesOne() {
        assertThat(keys("draft: true").published()).isFalse();
        assertThat(keys("published: No\ndraft: false").published()).isFalse();
        assertThat(PostFileReader.read("# A", "_drafts/a.md", BERLIN).published())
                .isFalse();
        assertThat(keys("title: A").published()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date: 2024-03-01 | 2024-02-29T23:00:00Z
            date: 2024-03-01 14:00 | 2024-03-01T13:00:00Z
            date: 2024-03-01 14:00:00 +0200 | 2024-03-01T12:00:00Z
            date: 2024-03-01T14:00:00.5-05:30 | 2024-03-01T19:30:00.500Z
            date: March 1, 2024 | 2024-02-29T23:00:00Z
            date: 1st Mar 2024 at 2:00 PM UTC | 2024-03-01T14:00:00Z
            date: Fri, 01 Mar 2024 14:00:00 GMT | 2024-03-01T14:00:00Z
            date: 25/03/2024 | 2024-03-24T23:00:00Z
            path: 2024/07/01/hello | 2024-06-30T22:00:00Z
            """)
    void readsDatesInTheSitesZone(String yaml, Instant date) {
        assertThat(keys(yaml).date()).isEqualTo(date);
    }

    @Test
    void takesTheDateFromTheFileName() {
        assertThat(PostFileReader.read("# A", "_posts/2024-03-01-a.md", ZoneOffset.UTC)
                        .date())
                .isEqualTo("2024-03-01T00:00:00Z");
    }

    static Stream<Arguments> brokenFiles() {
        String bomb = "a0: &a0 [x, x, x, x, x, x, x, x]\n"
                + IntStream.range(1, 12)
                        .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(8) + "]\n")
                        .collect(Collectors.joining());
        return Stream.of(
                arguments("---\ntitle: A\ndate: 03/04/2024\n---\n", 3, "ambiguous: write 2024-03-04 or 2024-04-03"),
                arguments("---\ndate: 2024-02-30\n---\n", 2, "not a date"),
                arguments("---\nx: 1\ntitle: a: b\n---\n", 3, "quotes"),
                arguments("---\ntitle: \"open\nx: 1\n---\n", 2, "YAML"),
                arguments("---\ntitle: A\nTitle: B\n---\n", 3, "twice"),
                arguments("\n---\ntitle: A\n", 2, "never closed"),
                arguments("+++\na = 1\ntitle = \n+++\n", 3, "TOML"),
                arguments("+++\na = " + "[".repeat(20_000) + "\n+++\n", 2, "TOML"),
                arguments("---\na: " + "[".repeat(20_000) + "\n---\n", 2, "limit of 20 levels"),
                arguments("---\na: " + "x".repeat(70_000) + "\n---\n", 2, "limit of 64 KiB"),
                arguments("---\ntitle: [a]\n---\n", 2, "title must be text"),
                arguments("---\nseries_order: two\n---\n", 2, "must be a whole number"),
                arguments("---\ntitle: *a\n---\n", 2, "no anchor for *a"),
                arguments("---\ntitle: {{ a }}\n---\n", 2, "key that is not text"),
                arguments("+++\na = " + "[".repeat(22) + "]".repeat(22) + "\n+++\n", 2, "limit of 20 levels"),
                arguments("---\n" + bomb + "---\n", 6, "aliases"));
    }

    @ParameterizedTest(name = "{2}")
    @MethodSource("brokenFiles")
    void namesTheLineAndTheCause(String text, int line, String cause) {
        assertThatThrownBy(() -> read(text)).hasMessageContaining(cause).hasFieldOrPropertyWithValue("line", line);
    }

    @Test
    void findsLocalImagesButNotCodeOrOtherSites() {
        String text =
                "---\ntitle: A\n---\n![a](./my%20a.png)\n\n<img src=\"b.jpg?v=1\">\n\n`![c](c.png)` ![d](https://example.com/d.png) [e](e.gif)";
        assertThat(ReferencedFileFinder.find(text))
                .extracting(image -> image.file() + ":" + image.line())
                .containsExactly("my a.png:4", "b.jpg:6", "e.gif:8");
    }

    @Test
    void aDateThatNamesNoDayIsTakenFromTheFileNameWithAWarning() {
        PostFile file = PostFileReader.read("---\ntitle: A\ndate: 2024\n---\n", "2020-02-03-a.md", ZoneOffset.UTC);
        assertThat(file.date()).isEqualTo("2020-02-03T00:00:00Z");
        assertThat(file.warnings())
                .singleElement()
                .asString()
                .startsWith("Line 3")
                .contains("2020-02-03 was taken from the file's name");
    }

    @Test
    void aSecondDateKeyDoesNotReplaceTheDateAfterWriting() {
        PostFile file = keys("pubDate: 2024-03-01\ndate: 2020-01-01");
        assertThat(read(PostFileWriter.write(file, List.of())).date()).isEqualTo("2024-02-29T23:00:00Z");
    }

    @Test
    void otherTaxonomiesAreKeptAsExtraKeys() {
        PostFile file = read("+++\n[taxonomies]\ntags = ['a']\nauthors = ['b']\n+++\n");
        assertThat(file.tagNames()).containsExactly("a");
        assertThat(file.extra()).isEqualTo("taxonomies: {authors: [\"b\"]}\n");
    }

    @Test
    void brokenFrontMatterNamesNoCover() {
        assertThat(ReferencedFileFinder.find("---\ncover: a.png\ntitle: a: b\n---\n"))
                .isEmpty();
    }

    @Test
    void unknownKeysSurviveWriting() {
        PostFile file = read(
                "+++\ntitle = 'A'\nauthors = ['B, C']\nsummary = 's'\ndescription = 'd'\n[extra]\nrelease = true\n+++\nText");
        assertThat(file.extra()).isEqualTo("authors: [\"B, C\"]\nsummary: \"s\"\nextra: {release: true}\n");
        assertThat(read(PostFileWriter.write(file, List.of())))
                .extracting(PostFile::extra, PostFile::excerpt)
                .containsExactly(file.extra(), "d");
    }

    @Property(seed = "5", tries = 300)
    void readsBackWhatItWrote(@ForAll String title, @ForAll String excerpt, @ForAll("bodies") String content) {
        PostFile file = new PostFile(
                "T" + valid(title),
                "a",
                null,
                "E" + valid(excerpt),
                null,
                Tag.parse("no,1.10"),
                false,
                null,
                "S: 1",
                2,
                List.of(),
                "",
                content,
                1,
                false,
                List.of());
        String text = TextDecoding.decode(PostFileWriter.write(file, List.of()).getBytes(UTF_8))
                .text();
        assertThat(PostFileReader.read(text, "2024-01-01-a.md", BERLIN))
                .usingRecursiveComparison()
                .ignoringFields("firstLine")
                .isEqualTo(file);
    }

    @Provide
    Arbitrary<String> bodies() {
        return Arbitraries.of("\n", " ", "---\n", "# T\n", "x", "+++")
                .list()
                .ofMaxSize(6)
                .map(parts -> String.join("", parts))
                .flatMap(body -> Arbitraries.of(body, body.replace("\n", "\r\n")));
    }

    private static String valid(String text) {
        return new String(text.getBytes(UTF_8), UTF_8);
    }

    @ParameterizedTest
    @CsvSource({
        "2024,2024-01-01T00:00:00Z,1",
        "2021-03-26 17:00:0 -0400,2021-03-26T21:00:00Z,0",
        "2023-01-29 18:30:22 2023 -0800,2023-01-30T02:30:22Z,0"
    })
    void aDateIsReadAsItsGeneratorReadsIt(String written, Instant moment, int warnings) {
        PostFile file = PostFileReader.read("---\ndate: " + written + "\n---\n", "a.md", ZoneOffset.UTC);
        assertThat(file.date()).isEqualTo(moment);
        assertThat(file.warnings()).hasSize(warnings);
    }
}
