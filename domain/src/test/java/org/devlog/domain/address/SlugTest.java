package org.devlog.domain.address;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.post.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SlugTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            C | c
            C++ | cpp
            C# | csharp
            Fix #12 in F# | fix-12-in-fsharp
            Größe & café | grosse-cafe
            What's new? | whats-new
            What’s new? | whats-new
            Łódź 🎉 | lodz
            """)
    void spellsTitlesInReadableAscii(String title, String slug) {
        assertThat(Slug.fromText(title).value()).isEqualTo(slug);
    }

    @Test
    void titlesWithoutAsciiSpellingStayApart() {
        List<String> slugs = Stream.of("数据库", "笔记", "🎉", "🚀", "Rust 入门", "Rust 进阶")
                .map(title -> Slug.fromText(title).value())
                .toList();
        assertThat(slugs).doesNotHaveDuplicates().allMatch(slug -> slug.matches("(post|rust)-[0-9a-f]{8}"));
    }

    @ParameterizedTest
    @CsvSource({
        "my_first_post.md, my-first-post,",
        "Rust-1.75.0.md, rust-1-75-0,",
        "2024-03-01-hello.md, hello, 2024-03-01",
        "2024-13-01-hello.md, 2024-13-01-hello,",
        "a/2024-03-01-trip/index.MARKDOWN, trip, 2024-03-01",
        "trip/index.md, trip,",
        "4-Years.md, 4-years,"
    })
    void readsFileNames(String path, String slug, LocalDate date) {
        assertThat(FileName.of(path)).isEqualTo(new FileName(new Slug(slug), date));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "..", "a/b", "a b", "a?b", "a\r\nb"})
    void refusesWhatCannotBeAnAddress(String value) {
        assertThatThrownBy(() -> new Slug(value)).isInstanceOf(Failure.Invalid.class);
    }

    @Test
    void numbersATakenSlugWithinTheLimit() {
        Set<String> taken = Set.of("a", "a-2", "x".repeat(200));
        assertThat(new Slug("a").firstFree(slug -> taken.contains(slug.value())))
                .hasToString("a-3");
        assertThat(new Slug("x".repeat(200))
                        .firstFree(slug -> taken.contains(slug.value()))
                        .value())
                .endsWith("x-2");
    }

    @Test
    void aResolvedPathNeverLeavesTheSite() {
        assertThat(SitePath.resolved("/../a/./b/../c")).isEqualTo("/a/c");
    }

    @Test
    void tagsAreOneWhateverTheirCase() {
        assertThat(Tag.parse("Test, test,,C,C++, C#, 数据库, 🎉"))
                .extracting(Tag::name)
                .containsExactly("Test", "C", "C++", "C#", "数据库", "🎉");
    }

    @Property(seed = "1", tries = 500)
    void anyTextGivesAStableAsciiSlug(@ForAll String text) {
        Slug slug = Slug.fromText(text);
        assertThat(slug.value()).matches("[a-z0-9]+(-[a-z0-9]+)*").hasSizeLessThanOrEqualTo(Slug.LIMIT);
        assertThat(Slug.fromText(slug.value()).value()).startsWith(Text.cut(slug.value(), 180));
    }

    @Property(seed = "2", tries = 300)
    void decodingUndoesEncoding(@ForAll String path) {
        assertThat(SitePath.decode(SitePath.encode(path))).isEqualTo(new String(path.getBytes(UTF_8), UTF_8));
    }
}
