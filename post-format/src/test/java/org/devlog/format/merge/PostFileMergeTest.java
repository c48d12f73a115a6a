package org.devlog.format.merge;

import static java.util.Objects.requireNonNullElse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.domain.Posts;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.PostFileWriter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PostFileMergeTest {
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    /** Stands for the server, which writes out what a file said. */
    private static String stored(String file) {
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
                new PostFileMerge.Versions(base == null ? null : stored(base), stored(post), !file.equals(base), null),
                BERLIN);
    }

    /** Each case is a file, and the file that an author would have made of it for the same edit. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ---¶# note¶Title:   Old  # why¶z: 1¶---¶Text            | ---¶# note¶Title:   New  # why¶z: 1¶---¶Text
            ---¶title: "A # b"¶---¶                                 | ---¶title: "C: d"¶---¶
            ---¶title: It's # why¶---¶                              | ---¶title: It is # why¶---¶
            ---¶title: A¶description: >¶  long¶  text¶¶# z¶z: 1¶---¶ | ---¶title: A¶description: short¶¶# z¶z: 1¶---¶
            ---¶title: A¶subtitle: gone¶z: 1¶---¶                   | ---¶title: A¶z: 1¶---¶
            ---¶title: A¶tags:¶  - a # first¶  - b¶z: 1¶---¶        | ---¶title: A¶tags:¶  - a # first¶  - c¶z: 1¶---¶
            ---¶title: A¶tags: [a]¶categories: [b, c]¶---¶          | ---¶title: A¶tags: [a, d]¶categories: [c]¶---¶
            ---¶title: A¶date: 2024-03-01¶---¶                      | ---¶title: A¶date: 2024-03-02T09:30:00+01:00¶---¶
            ---¶title: A¶---¶                                       | ---¶title: A¶slug: b¶draft: true¶series: The queue¶---¶
            ---¶title: A¶published: false¶---¶                      | ---¶title: A¶published: true¶---¶
            ---¶title: A¶status: draft¶---¶                         | ---¶title: A¶draft: false¶---¶
            ---¶title: A¶permalink: /p/¶---¶                        | ---¶title: A¶permalink: /p/¶aliases: ["/q"]¶---¶
            ---¶title: A¶mood: calm¶gone: 1¶---¶                    | ---¶title: A¶mood: wild¶---¶
            +++¶title = "A" # why¶¶[taxonomies]¶tags = ["a"]¶¶[extra]¶x = 1¶+++¶ | +++¶title = "B" # why¶draft = true¶¶[taxonomies]¶tags = ["a", "b"]¶¶[extra]¶x = 1¶+++¶
            +++¶title = "A"¶tags = [¶  "a",¶]¶date = 2024-03-01¶+++¶ | +++¶title = "A"¶tags = ["b"]¶date = 2024-03-02¶+++¶
            {¶  "title": "A",¶  "subtitle": "s"¶}¶Text              | {¶  "title": "B",¶  "draft": true¶}¶Text
            `# Old¶¶Text¶`                                          | `# New \\*one\\*¶¶Other text¶`
            `# A¶¶Text¶`                                            | ---¶tags: [a]¶---¶¶# A¶¶Text¶
            <!--x-->¶¶# A¶¶One¶¶Two¶                                | <!--x-->¶¶# B¶¶One¶¶Three¶
            """)
    void writesAnEditAsTheAuthorWould(String before, String after) {
        String file = before.replace('¶', '\n');
        String wanted = after.replace('¶', '\n');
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
        ConflictMarkers.refuse("```\n<<<<<<< HEAD\na\n=======\nb\n>>>>>>> main\n```\n");
        assertThatThrownBy(() -> ConflictMarkers.refuse("```\nx\n```\n<<<<<<< HEAD\n"))
                .hasFieldOrPropertyWithValue("line", 4);
        assertThatThrownBy(() -> ConflictMarkers.refuse("```\n" + LineMerge.merge("a", "b", "c") + "\n```"))
                .hasFieldOrPropertyWithValue("line", 2);
    }

    @Property(seed = "21", tries = 500)
    void aMergeLosesNoLineThatEitherSideAdded(@ForAll Random random) {
        List<String> base =
                IntStream.range(0, random.nextInt(12)).mapToObj(i -> "base" + i).toList();
        String ours = edited(base, "ours", random);
        String theirs = edited(base, "theirs", random);
        String before = String.join("\n", base);
        assertThat(LineMerge.merge(before, ours, theirs).lines())
                .containsAll(Stream.concat(ours.lines(), theirs.lines())
                        .filter(line -> !line.startsWith("base"))
                        .toList());
        assertThat(List.of(
                        LineMerge.merge(before, ours, before),
                        LineMerge.merge(before, before, ours),
                        LineMerge.merge(before, ours, ours)))
                .containsOnly(ours);
    }

    private static String edited(List<String> base, String name, Random random) {
        List<String> lines = new ArrayList<>(base);
        lines.removeIf(line -> random.nextInt(6) == 0);
        IntStream.range(0, random.nextInt(3)).forEach(i -> lines.add(random.nextInt(lines.size() + 1), name + i));
        return String.join("\n", lines);
    }
}
