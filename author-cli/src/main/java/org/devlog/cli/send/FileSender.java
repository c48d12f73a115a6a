package org.devlog.cli.send;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.report.FileReport;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.siteimport.reader.Translated;
import org.jspecify.annotations.Nullable;

/**
 * Sends files in batches, each with the images that the server lacks going first. A batch is one transaction, so a run
 * that is interrupted has stored whole posts only.
 *
 * @param request the fields that every batch shares
 */
public record FileSender(ApiClient api, Terminal terminal, FileReport report, SyncRequest request) {
    private static final int FILES_A_BATCH = 100;
    private static final int BYTES_A_BATCH = 2 << 20;

    /**
     * A file, and what the command says about it.
     *
     * @param target the post that it only updates, when one was named
     * @param slug takes the place of the one that the file gives
     * @param written when it was first committed
     */
    public record Outgoing(
            LocalPost post,
            String location,
            String source,
            boolean hasPulled,
            @Nullable String target,
            boolean contentOnly,
            @Nullable String slug,
            @Nullable Instant written) {}

    private record Sent(Outgoing file, FileResultJson result) {}

    /** A file whose slug was taken is sent once more at the end, since a file in a later batch may have given the slug up. */
    public void send(List<Outgoing> files) {
        List<List<Outgoing>> batches = batches(files);
        boolean several = batches.size() > 1 && !request.dryRun();
        Map<Outgoing, FileResultJson> waiting = new LinkedHashMap<>();
        int done = 0;
        for (List<Outgoing> batch : batches) {
            terminal.progress(done, files.size());
            for (Sent sent : sendBatch(batch)) {
                if (several && sent.result().slugTaken()) {
                    waiting.put(sent.file(), sent.result());
                } else {
                    report.add(sent.result());
                }
            }
            done += batch.size();
        }
        for (List<Outgoing> batch : batches(List.copyOf(waiting.keySet()))) {
            sendBatch(batch)
                    .forEach(again -> report.add(secondTry(requireNonNull(waiting.get(again.file())), again.result())));
        }
        report.warnOfLinks(api, several);
    }

    /** Asks, in a dry run, which stored posts these files stand for. Returns each file's path by its post's id. */
    public Map<Long, String> postsOf(List<Outgoing> files) {
        Map<Long, String> paths = new HashMap<>();
        batches(files)
                .forEach(batch -> sendBatch(batch).stream()
                        .map(Sent::result)
                        .filter(result ->
                                result.data() != null && !result.result().equals("created"))
                        .forEach(result ->
                                paths.put(requireNonNull(result.data()).id(), result.path())));
        return paths;
    }

    private static FileResultJson secondTry(FileResultJson first, FileResultJson second) {
        return second.error() != null || first.result().equals("unchanged")
                ? second
                : second.withResult(first.result());
    }

    private static List<List<Outgoing>> batches(List<Outgoing> files) {
        List<List<Outgoing>> batches = new ArrayList<>();
        for (int from = 0, to = 0; from < files.size(); from = to) {
            for (long bytes = 0; to < files.size() && to - from < FILES_A_BATCH && bytes < BYTES_A_BATCH; to++) {
                bytes += files.get(to).post().file().toFile().length();
            }
            batches.add(files.subList(from, to));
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
                files.add(asSent(file, uploads));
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
                        uploads.completed(results.get(i), sent.get(i).post())))
                .toList();
    }

    private SyncRequest.PostFile asSent(Outgoing file, Uploads uploads) throws IOException {
        LocalPost post = file.post();
        Translated sent = post.translated();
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
                        file.slug(), file.written(), sent.lines().get().spelled()));
    }
}
