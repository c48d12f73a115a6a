package org.devlog.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.SeriesJson;
import org.devlog.apimodel.requests.SeriesRequest;
import org.devlog.cli.checkout.Checkout;
import org.devlog.cli.checkout.WholeFiles;
import org.devlog.cli.client.ApiClient;
import org.devlog.domain.Failure;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.text.TextDecoding;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;

/** Writes and reads the file in an export that keeps the series: their slugs and descriptions, also for a series without posts. */
public final class SeriesFile {
    private SeriesFile() {}

    private record Contents(List<SeriesRequest> series) {}

    public static void write(Path folder, List<SeriesJson> series) throws IOException {
        String lines = series.stream()
                .sorted(Comparator.comparing(SeriesJson::id))
                .map(each -> "\n  " + Json.text(new SeriesRequest(each.title(), each.slug(), each.description())))
                .collect(Collectors.joining(","));
        WholeFiles.write(folder.resolve(PostPaths.SERIES_FILE), ("{\"series\": [" + lines + "\n]}\n").getBytes(UTF_8));
    }

    /** Makes the series that are missing. One that exists is changed only with --force. */
    public static void restore(Checkout checkout, ApiClient api, boolean force) throws IOException {
        Path path = checkout.folder().root().resolve(PostPaths.SERIES_FILE);
        if (!Files.isRegularFile(path)
                || !(checkout.site().gate().judge(path, Use.IN_SITE) instanceof Verdict.Passed file)) {
            return;
        }
        Set<String> storedSlugs = api.get("/api/series").as(SeriesJson.All.class).series().stream()
                .map(SeriesJson::slug)
                .collect(Collectors.toSet());
        for (SeriesRequest series : read(file)) {
            if (!storedSlugs.contains(series.slug())) {
                api.send("POST", "/api/series", series);
            } else if (force) {
                api.send("PUT", "/api/series/" + ApiClient.escape(String.valueOf(series.slug())), series);
            }
        }
    }

    private static List<SeriesRequest> read(Verdict.Passed file) throws IOException {
        byte[] json = TextDecoding.decode(file.read()).text().getBytes(UTF_8);
        try {
            return Json.read(json, Contents.class).series();
        } catch (JsonProcessingException e) {
            throw new Failure.Unreadable(PostPaths.SERIES_FILE + ":"
                    + (e.getLocation() == null ? 1 : e.getLocation().getLineNr())
                    + ": This is not valid JSON of the form {\"series\": [{\"title\": \"…\", \"slug\": \"…\"}]}.");
        }
    }
}
