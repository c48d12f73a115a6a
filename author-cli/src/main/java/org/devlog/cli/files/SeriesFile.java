package org.devlog.cli.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.application.json.Json;
import org.devlog.application.postfile.Decoding;
import org.devlog.application.postfile.PostPaths;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Reply;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;

/** The slugs and descriptions of an export's series, and the series that have no posts. */
final class SeriesFile {
    private SeriesFile() {}

    static void write(Path folder, List<Reply> series) throws IOException {
        if (!series.isEmpty()) {
            String lines = series.stream()
                    .sorted(Comparator.comparing(one -> one.number("id")))
                    .map(one -> "  " + describe(one))
                    .collect(Collectors.joining(",\n"));
            Files.writeString(folder.resolve(PostPaths.SERIES_FILE), "{\"series\": [\n" + lines + "\n]}\n");
        }
    }

    /** Makes the series that are missing. One that exists is changed only with --force. */
    static void restore(Path folder, ApiClient api, boolean force) throws IOException {
        Path file = folder.resolve(PostPaths.SERIES_FILE);
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return;
        }
        Set<String> there = api.get("/api/series").objects("series").stream()
                .map(one -> one.text("slug"))
                .collect(Collectors.toSet());
        for (Reply series : read(file)) {
            if (!there.contains(series.text("slug"))) {
                api.send("POST", "/api/series", describe(series));
            } else if (force) {
                api.send("PUT", "/api/series/" + ApiClient.escape(series.text("slug")), describe(series));
            }
        }
    }

    private static List<Reply> read(Path file) throws IOException {
        byte[] json = Decoding.decode(Files.readAllBytes(file)).text().getBytes(UTF_8);
        try {
            return Reply.parse(json).objects("series");
        } catch (IOException e) {
            throw new Failure.Unreadable(file + " is not valid JSON: " + Text.oneLine(String.valueOf(e.getMessage())));
        }
    }

    private static Json describe(Reply series) {
        return Json.of("title", series.text("title"))
                .with("slug", series.text("slug"))
                .with("description", Text.blankToNull(series.text("description")));
    }
}
