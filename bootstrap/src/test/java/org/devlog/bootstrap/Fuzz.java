package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.code_intelligence.jazzer.api.BugDetectors;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.sql.SQLException;
import java.time.Clock;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.adapter.media.ImageIoProcessor;
import org.devlog.adapter.persistence.hrana.PipelineResponse;
import org.devlog.adapter.postgres.connection.DatabaseUrl;
import org.devlog.application.authoring.PostText;
import org.devlog.application.contract.Instance;
import org.devlog.application.search.SearchText;
import org.devlog.application.search.Words;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.bootstrap.settings.Login;
import org.devlog.domain.Failure;
import org.devlog.domain.Posts;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Catalog;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.merge.PostFileMerge;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.PostFileWriter;
import org.devlog.format.postfile.ReferencedFileFinder;
import org.devlog.format.site.SiteBundle;
import org.devlog.format.site.SiteSettings;
import org.devlog.format.text.TextDecoding;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;

/**
 * Jazzer's targets, for {@code bin/fuzz}. They cover Devlog's own parsers. A parser may refuse its input in the way
 * that it documents, and any other exception is a finding. {@link FuzzFindingsTest} replays the findings.
 */
public final class Fuzz {
    /** Matches a path that is safe in a Location header, such as {@code /blog/caf%C3%A9}. */
    private static final Pattern VISIBLE_ASCII_PATH = Pattern.compile("/[!-~]*");

    /** Each target returns whether it accepted its input. */
    static final Map<String, Predicate<byte[]>> TARGETS = Map.ofEntries(
            Map.entry("files", Fuzz::postFile),
            Map.entry("markdown", Fuzz::markdown),
            Map.entry("merges", Fuzz::merge),
            Map.entry("links", Fuzz::link),
            Map.entry("search", Fuzz::search),
            Map.entry("hrana", Fuzz::hrana),
            Map.entry("images", Fuzz::image),
            Map.entry("settings", Fuzz::settings),
            Map.entry("folders", FuzzImports::folder),
            Map.entry("exports", FuzzImports::export),
            Map.entry("reader-requests", FuzzRequests::reader),
            Map.entry("author-requests", FuzzRequests::author));

    private static final Post POST = Posts.post(1, "a").file("notes/a.md").build();

    private Fuzz() {}

    /** Runs the seeds once, so that loading and instrumenting classes does not count as one input's time. */
    public static void fuzzerInitialize() throws IOException {
        // Jazzer reports every network connection, but the targets that send requests must reach their own server.
        BugDetectors.allowNetworkConnections((host, port) -> FuzzRequests.isOwnPort(port));
        String target = System.getProperty("target");
        for (File seed : new File("bootstrap/src/test/fuzz", target).listFiles()) {
            TARGETS.get(target).test(Files.readAllBytes(seed.toPath()));
        }
    }

    public static void fuzzerTestOneInput(byte[] input) {
        TARGETS.get(System.getProperty("target")).test(input);
    }

    /** A post that can be read can also be written, and reading that gives the same content. */
    private static boolean postFile(byte[] input) {
        PostFile file;
        try {
            String text = TextDecoding.decode(input).text();
            ReferencedFileFinder.find(text);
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

    /** Whatever is typed, the HTML can run no script. */
    private static boolean markdown(byte[] input) {
        String text = new String(input, UTF_8);
        try {
            PostText.of(text);
        } catch (Failure refused) {
            return false;
        }
        Document page = Jsoup.parseBodyFragment(
                Markdown.render(text, "", LinkTargets.AS_WRITTEN, true).html());
        assertThat(page.select("script, object, embed, base, meta, [^on], [href^=javascript:], [src^=javascript:]"))
                .isEmpty();
        return true;
    }

    /**
     * The input is a file, its base version and the current post, separated by "@@@". If the post has not changed, the
     * merge must not change the file.
     */
    private static boolean merge(byte[] input) {
        try {
            String[] texts = TextDecoding.decode(input).text().split("@@@", 3);
            if (texts.length < 3) {
                return false;
            }
            assertThat(merged(texts[0], texts[1], texts[1])).isEqualTo(texts[0]);
            return !merged(texts[0], texts[1], texts[2]).equals(texts[0]);
        } catch (Failure refused) {
            return false;
        }
    }

    private static String merged(String file, String base, String current) {
        return PostFileMerge.merge(
                        file, "a.md", "", new PostFileMerge.Versions(base, current, true, null), ZoneOffset.UTC)
                .text();
    }

    private static boolean image(byte[] input) {
        try {
            assertThat(new ImageIoProcessor(false)
                            .process(input)
                            .renditions()
                            .get(0)
                            .bytes())
                    .isEqualTo(input);
            return true;
        } catch (Failure refused) {
            return false;
        }
    }

    /** The input is tried as devlog.yml, as a database's address and as an invitation. */
    private static boolean settings(byte[] input) {
        String text = new String(input, UTF_8);
        SiteBundle bundle = new SiteBundle("", "", "", new TreeMap<>(Map.of(SiteBundle.SETTINGS, input)));
        List<Runnable> readers = List.of(
                () -> {
                    SiteSettings.of(bundle).warnings(List.of());
                    SiteLook.of(new LiveSite.ServerSettings(Instance.SITE, Fields.NONE, Map.of()), bundle);
                },
                () -> DatabaseUrl.parse(text).source(),
                () -> Login.of(text));
        int refusals = 0;
        for (Runnable reader : readers) {
            try {
                reader.run();
            } catch (Failure refused) {
                refusals++;
            }
        }
        return refusals < readers.size();
    }

    private static boolean link(byte[] input) {
        String written = new String(input, UTF_8);
        Catalog catalog = new Catalog();
        catalog.put(POST);
        Edition edition = Edition.forAuthor(catalog, Clock.systemUTC());
        String href = edition.links().href(written, POST);
        edition.oldAddresses()
                .whereIs(SitePath.normal(written))
                .ifPresent(moved -> assertThat(moved).matches(VISIBLE_ASCII_PATH));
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
