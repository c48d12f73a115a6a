package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.devlog.adapter.persistence.hrana.PipelineResponse;
import org.devlog.application.authoring.PostText;
import org.devlog.application.postfile.NamedFiles;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileReader;
import org.devlog.application.postfile.PostFileWriter;
import org.devlog.application.postfile.TextDecoding;
import org.devlog.application.search.SearchText;
import org.devlog.application.search.Words;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;

/**
 * Jazzer's targets, for {@code bin/fuzz}: the parsers that Devlog has of its own. Each may refuse its input in the way
 * that it documents; anything else that it throws is a finding. Findings are kept in {@link FuzzFindingsTest}.
 */
public final class Fuzz {
    /** Each target tells whether it made anything of its input. */
    static final Map<String, Predicate<byte[]>> TARGETS =
            Map.of("files", Fuzz::postFile, "links", Fuzz::link, "search", Fuzz::search, "hrana", Fuzz::hrana);

    private static final Post POST = Posts.post(1, "a").file("notes/a.md").build();

    private Fuzz() {}

    public static void fuzzerTestOneInput(byte[] input) {
        TARGETS.get(System.getProperty("target")).test(input);
    }

    /** What can be read can be written, and then reads the same. */
    private static boolean postFile(byte[] input) {
        PostFile file;
        try {
            String text = TextDecoding.decode(input).text();
            NamedFiles.in(text);
            file = PostFileReader.read(text, "a.md", ZoneOffset.UTC);
            PostText.of(file.content());
        } catch (Failure refused) {
            return false;
        }
        PostFile plain = new PostFile(
                "Title",
                null,
                null,
                null,
                null,
                null,
                true,
                null,
                null,
                null,
                List.of(),
                file.extra(),
                file.content(),
                1,
                false,
                List.of());
        assertThat(PostFileReader.read(PostFileWriter.write(plain, List.of()), "a.md", ZoneOffset.UTC)
                        .content())
                .isEqualTo(file.content());
        return true;
    }

    private static boolean link(byte[] input) {
        String written = new String(input, UTF_8);
        Catalog catalog = new Catalog();
        catalog.put(POST);
        String href = Edition.forAuthor(catalog, Clock.systemUTC()).links().href(written, POST);
        assertThat(href.equals(written) || href.startsWith("/blog/")).isTrue();
        return !href.equals(written);
    }

    private static boolean search(byte[] input) {
        String[] parts = new String(input, UTF_8).split("\n", 2);
        String text = parts[parts.length - 1];
        SearchText search = new SearchText(parts[0]);
        assertThat(search.terms())
                .noneMatch(term -> term.word().isEmpty()
                        || term.word().contains("\"")
                        || term.word().contains(" "));
        assertThat(search.highlight(text).stream().map(SearchText.Piece::text).collect(Collectors.joining()))
                .isEqualTo(text);
        search.snippet(text);
        return !Words.toIndex(text).isEmpty() && !search.terms().isEmpty();
    }

    private static boolean hrana(byte[] input) {
        try {
            assertThat(PipelineResponse.read(input).results(1).get(0))
                    .satisfies(result -> assertThat(result.rows())
                            .allMatch(row -> row.size() == result.columns().size()));
            return true;
        } catch (SQLException refused) {
            assertThat(refused.getMessage()).isNotBlank();
            return false;
        }
    }
}
