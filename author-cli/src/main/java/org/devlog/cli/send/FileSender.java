package org.devlog.cli.send;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.checkout.LocalSlugs;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.SeriesOrder;
import org.devlog.siteimport.reader.TranslatedFile;
import org.jspecify.annotations.Nullable;

/**
 * Sends files in batches. The images that the server lacks go before their batch. A batch is one transaction, so an
 * interrupted run has stored only whole posts.
 *
 * @param request the fields that every batch shares
 */
public record FileSender(ApiClient api, Terminal terminal, FileReport report, SyncRequest request) {
    private static final int FILES_PER_BATCH = 100;
    private static final int BYTES_PER_BATCH = 2 << 20;

    /**
     * A file to send, with what the server cannot read from its text.
     *
     * @param source the checkout and commit that it comes from
     * @param hasPulled whether it holds the edits that the last pull brought
     * @param target the post to update, if the command named one
     * @param slug takes the place of the one that the file gives
     * @param firstCommitted gives a date to a new file that has none
     */
    public record Outgoing(
            LocalPost post,
            String location,
            String source,
            boolean hasPulled,
            @Nullable String target,
            boolean contentOnly,
            @Nullable String slug,
            @Nullable Instant firstCommitted) {
        /** Describes a file that finds its own post, or creates one. */
        public static Outgoing of(
                LocalPost post,
                String location,
                String source,
                boolean hasPulled,
                Optional<String> storedSlug,
                Optional<Instant> firstCommitted) {
            return new Outgoing(
                    post,
                    location,
                    source,
                    hasPulled,
                    null,
                    false,
                    LocalSlugs.betterFor(post, storedSlug).orElse(null),
                    firstCommitted.orElse(null));
        }

        /** Describes a file that updates the post which the author named. */
        public static Outgoing updating(String target, LocalPost post, String source, boolean contentOnly) {
            return new Outgoing(post, post.location(), source, false, target, contentOnly, null, null);
        }
    }

    private record Sent(Outgoing file, FileResultJson result) {}

    public void send(List<Outgoing> files) {
        sendInOrder(withSeriesInOrder(files));
    }

    public void send(List<Outgoing> files, Comparator<LocalPost> mostUrgentFirst) {
        List<Outgoing> ordered = new ArrayList<>(withSeriesInOrder(files));
        ordered.sort(Comparator.comparing(Outgoing::post, mostUrgentFirst));
        sendInOrder(ordered);
    }

    /** The server orders the parts of a series within one batch. Across batches, they must be sent in order. */
    private static List<Outgoing> withSeriesInOrder(List<Outgoing> files) {
        return batches(files).size() > 1 ? SeriesOrder.arrange(files, FileSender::partOfSeries) : files;
    }

    private static Optional<SeriesOrder.Part> partOfSeries(Outgoing file) {
        PostFile header = file.post().header(ZoneOffset.UTC).orElse(null);
        if (header == null || header.series() == null) {
            return Optional.empty();
        }
        Instant date = header.date() == null ? file.firstCommitted() : header.date();
        return Optional.of(new SeriesOrder.Part(header.series(), header.seriesPosition() != null, date));
    }

    /** A file whose slug was taken is sent once more at the end, since a file in a later batch may have given the slug up. */
    private void sendInOrder(List<Outgoing> files) {
        List<List<Outgoing>> batches = batches(files);
        boolean severalBatches = batches.size() > 1 && !request.dryRun();
        Map<Outgoing, FileResultJson> slugWasTaken = new LinkedHashMap<>();
        int done = 0;
        for (List<Outgoing> batch : batches) {
            terminal.progress(done, files.size());
            for (Sent sent : sendBatch(batch)) {
                if (severalBatches && sent.result().slugTaken()) {
                    slugWasTaken.put(sent.file(), sent.result());
                } else {
                    report.add(sent.result());
                }
            }
            done += batch.size();
        }
        for (List<Outgoing> batch : batches(List.copyOf(slugWasTaken.keySet()))) {
            for (Sent again : sendBatch(batch)) {
                report.add(combine(requireNonNull(slugWasTaken.get(again.file())), again.result()));
            }
        }
        report.warnOfLinks(api, severalBatches);
    }

    /** Asks in a dry run which stored posts these files would update. Returns each file's path by its post's id. */
    public Map<Long, String> findStoredPosts(List<Outgoing> files) {
        Map<Long, String> paths = new HashMap<>();
        for (List<Outgoing> batch : batches(files)) {
            for (Sent sent : sendBatch(batch)) {
                FileResultJson result = sent.result();
                if (result.data() != null && !result.result().equals("created")) {
                    paths.put(result.data().id(), result.path());
                }
            }
        }
        return paths;
    }

    /** A post that the first try created is reported as created, although the second try only updated it. */
    private static FileResultJson combine(FileResultJson first, FileResultJson second) {
        if (second.error() != null || first.result().equals("unchanged")) {
            return second;
        }
        return second.withResult(first.result());
    }

    private static List<List<Outgoing>> batches(List<Outgoing> files) {
        List<List<Outgoing>> batches = new ArrayList<>();
        List<Outgoing> batch = new ArrayList<>();
        long bytes = 0;
        for (Outgoing file : files) {
            if (batches.isEmpty() || batch.size() == FILES_PER_BATCH || bytes >= BYTES_PER_BATCH) {
                batch = new ArrayList<>();
                batches.add(batch);
                bytes = 0;
            }
            batch.add(file);
            bytes += file.post().file().toFile().length();
        }
        return batches;
    }

    private List<Sent> sendBatch(List<Outgoing> batch) {
        Uploads uploads = new Uploads(
                api, report, request, batch.stream().map(Outgoing::post).toList());
        List<Outgoing> sent = new ArrayList<>();
        List<SyncRequest.PostFile> files = new ArrayList<>();
        for (Outgoing file : batch) {
            try {
                files.add(toRequest(file, uploads));
                sent.add(file);
            } catch (IOException | Failure e) {
                report.failed(file.post().path(), e);
            }
        }
        List<FileResultJson> results = api.send("POST", "/api/sync", request.withFiles(files))
                .as(FileResultJson.All.class)
                .results();
        return IntStream.range(0, results.size())
                .mapToObj(i -> new Sent(
                        sent.get(i),
                        uploads.withLocalWarnings(results.get(i), sent.get(i).post())))
                .toList();
    }

    private SyncRequest.PostFile toRequest(Outgoing file, Uploads uploads) throws IOException {
        LocalPost post = file.post();
        TranslatedFile sent = post.translated();
        report.translated(post.path(), sent);
        List<SyncRequest.ImageUse> images = uploads.sendFor(post);
        return new SyncRequest.PostFile(
                file.location(),
                post.path(),
                uploads.fingerprintOf(post),
                sent.text(),
                images,
                file.target(),
                file.contentOnly(),
                file.source(),
                file.hasPulled(),
                new SyncRequest.Hints(
                        file.slug(), file.firstCommitted(), sent.lines().get().encoded(), post.gateReport()));
    }
}
