package org.devlog.format.merge;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.time.ZoneId;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.domain.Posts;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.PostFileWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class PostFileMergeTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    /** Stands for the server, which writes out what a file said. */
    private static String asWrittenByServer(String file) {
        return PostFileWriter.write(asPost(PostFileReader.read(file, "a.md", BERLIN)), List.of());
    }

    private static PostFile asPost(PostFile file) {
        return new PostFile(
                file.title(),
                requireNonNullElse(file.slug(), "a"),
                file.subtitle(),
                file.excerpt(),
                file.preview(),
                file.tags(),
                !Boolean.FALSE.equals(file.published()),
                requireNonNullElse(file.date(), Posts.NOON),
                file.series(),
                file.seriesPosition(),
                file.aliases(),
                file.extra(),
                file.content(),
                1,
                false,
                List.of());
    }

    private static PostFileMerge.Merged merge(String base, String file, String post) {
        return PostFileMerge.merge(
                file,
                "a.md",
                "/notes/a.md",
                new PostFileMerge.Versions(
                        base == null ? null : asWrittenByServer(base),
                        asWrittenByServer(post),
                        !file.equals(base),
                        null),
                BERLIN);
    }

    static Stream<Arguments> edits() {
        return Stream.of(
                arguments(
                        "---\n# note\nTitle:   Old  # why\nz: 1\n---\nText",
                        "---\n# note\nTitle:   New  # why\nz: 1\n---\nText"),
                arguments("---\ntitle: \"A # b\"\n---\n", "---\ntitle: \"C: d\"\n---\n"),
                arguments("---\ntitle: 'A # b'\n---\n", "---\ntitle: \"C\"\n---\n"),
                arguments(
                        "---\ntitle: A\nsummary: " + "word ".repeat(10_000) + "# why\n---\n",
                        "---\ntitle: A\nsummary: short # why\n---\n"),
                arguments("---\ntitle: It's # why\n---\n", "---\ntitle: It is # why\n---\n"),
                arguments(
                        "---\ntitle: A\ndescription: >\n  long\n  text\n\n# z\nz: 1\n---\n",
                        "---\ntitle: A\ndescription: short\n\n# z\nz: 1\n---\n"),
                arguments("---\ntitle: A\nsubtitle: gone\nz: 1\n---\n", "---\ntitle: A\nz: 1\n---\n"),
                arguments(
                        "---\ntitle: A\ntags:\n  - a # first\n  - b\nz: 1\n---\n",
                        "---\ntitle: A\ntags:\n  - a # first\n  - c\nz: 1\n---\n"),
                arguments(
                        "---\ntitle: A\ntags: [a]\ncategories: [b, c]\n---\n",
                        "---\ntitle: A\ntags: [a, d]\ncategories: [c]\n---\n"),
                arguments(
                        "---\ntitle: A\ndate: 2024-03-01\n---\n",
                        "---\ntitle: A\ndate: 2024-03-02T09:30:00+01:00\n---\n"),
                arguments("---\ntitle: A\n---\n", "---\ntitle: A\nslug: b\ndraft: true\nseries: The queue\n---\n"),
                arguments("---\ntitle: A\npublished: false\n---\n", "---\ntitle: A\npublished: true\n---\n"),
                arguments("---\ntitle: A\nstatus: draft\n---\n", "---\ntitle: A\ndraft: false\n---\n"),
                arguments(
                        "---\ntitle: A\npermalink: /p/\n---\n",
                        "---\ntitle: A\npermalink: /p/\naliases: [\"/q\"]\n---\n"),
                arguments("---\ntitle: A\nmood: calm\ngone: 1\n---\n", "---\ntitle: A\nmood: wild\n---\n"),
                arguments(
                        "+++\ntitle = \"A\" # why\n\n[taxonomies]\ntags = [\"a\"]\n\n[extra]\nx = 1\n+++\n",
                        "+++\ntitle = \"B\" # why\ndraft = true\n\n[taxonomies]\ntags = [\"a\", \"b\"]\n\n[extra]\nx = 1\n+++\n"),
                arguments(
                        "+++\ntitle = \"A\"\ntags = [\n  \"a\",\n]\ndate = 2024-03-01\n+++\n",
                        "+++\ntitle = \"A\"\ntags = [\"b\"]\ndate = 2024-03-02\n+++\n"),
                arguments(
                        "{\n  \"title\": \"A\",\n  \"subtitle\": \"s\"\n}\nText",
                        "{\n  \"title\": \"B\",\n  \"draft\": true\n}\nText"),
                arguments("# Old\n\nText\n", "# New \\*one\\*\n\nOther text\n"),
                arguments("---\ntitle: A\ntags: a, b\n---\n", "---\ntitle: A\ntags: \"a, c\"\n---\n"),
                arguments(
                        "---\ntitle: A\nseries: S\nseries_order: 1\n---\n",
                        "---\ntitle: A\nseries: S\nseries_order: 2\n---\n"),
                arguments(
                        "---\ntitle: A\naliases: [/a]\nredirect_from: /b\n---\n",
                        "---\ntitle: A\naliases: [/a]\n---\n"),
                arguments("---\ntitle: A\ncover-alt: old\nold-key: 1\n---\n", "---\ntitle: A\ncover-alt: new\n---\n"),
                arguments("---\ntitle: A\n---\n", "---\ntitle: A\nseries: S\nseries_position: 2\n---\n"),
                arguments("---\ntitle: A\nseries: S\n---\n", "---\ntitle: A\nseries: S\nseries_position: 2\n---\n"),
                arguments("# A\n\nText\n", "---\ntags: [a]\n---\n\n# A\n\nText\n"),
                arguments("<!--x-->\n\n# A\n\nOne\n\nTwo\n", "<!--x-->\n\n# B\n\nOne\n\nThree\n"));
    }

    /** Each case is a file, and the file that an author would have made of it for the same edit. */
    @ParameterizedTest
    @MethodSource("edits")
    void writesAnEditAsTheAuthorWould(String file, String wanted) {
        assertThat(merge(file, file, wanted)).isEqualTo(new PostFileMerge.Merged(wanted, false, List.of()));
    }

    @Test
    void keepsTheFilesOwnChangesAndMarksOnlyWhatClashes() {
        PostFileMerge.Merged merged = merge(
                "---\ntitle: A\nsubtitle: s\ntags: [a]\n---\nText",
                "---\ntitle: Mine\nsubtitle: own\ntags: [a]\n---\nText",
                "---\ntitle: Theirs\nsubtitle: s\ntags: [b]\n---\nText");
        assertThat(merged.conflicts()).isTrue();
        assertThat(merged.text())
                .isEqualTo(
                        "---\n<<<<<<< this file\ntitle: Mine\n=======\ntitle: Theirs\n>>>>>>> the blog\nsubtitle: own\ntags: [b]\n---\nText");
    }

    @Test
    void withoutACommonSourceEveryDifferenceIsAConflict() {
        assertThat(merge(null, "# A\n\nSame\nMine", "# A\n\nSame\nTheirs").text())
                .isEqualTo("# A\n\nSame\n<<<<<<< this file\nMine\n=======\nTheirs\n>>>>>>> the blog");
    }

    @Test
    void namesWhatItCannotWrite() {
        String file = "+++\ntitle = 'A'\ntaxonomies = {tags = ['a']}\n+++\n";
        assertThat(merge(file, file, file.replace("['a']", "['b']")).notWritten())
                .containsExactly("tags");
    }

    @Test
    void aPostAboutGitMayShowMarkersInItsCode() {
        ConflictMarkers.requireNone("```\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> main\n```\n");
        assertThatThrownBy(() -> ConflictMarkers.requireNone("```\nx\n```\n<<<<<<< HEAD\n"))
                .hasFieldOrPropertyWithValue("line", 4);
        assertThatThrownBy(() -> ConflictMarkers.requireNone("```\n" + LineMerge.merge("a", "b", "c") + "\n```"))
                .hasFieldOrPropertyWithValue("line", 2);
    }
}
