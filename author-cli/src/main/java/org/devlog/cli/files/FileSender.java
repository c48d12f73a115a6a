package org.devlog.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.ImageJson;
import org.devlog.apimodel.requests.ImageIdsRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.Terminal;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;

/**
 * Sends files in batches, each with the images that the server lacks going first. A batch is one transaction, so a run
 * that is interrupted has stored whole posts only.
 *
 * @param request the fields that every batch shares
 *
 */
record FileSender(ApiClient api, Terminal terminal, FileReport report, SyncRequest request, Target target) {
    private static final int FILES_A_BATCH = 100;
    private static final int BYTES_A_BATCH = 2 << 20;

    /** The post that the files update, when one was named, and whether they give it only their text. */
    record Target(@Nullable String post, boolean contentOnly) {
        static final Target OWN_POST = new Target(null, false);
    }

    void send(List<LocalPost> posts) throws IOException {
        int batches = 0;
        for (int from = 0; from < posts.size(); batches++) {
            terminal.progress(from, posts.size());
            int to = from;
            for (long bytes = 0; to < posts.size() && to - from < FILES_A_BATCH && bytes < BYTES_A_BATCH; to++) {
                bytes += Files.size(
                        posts.get(to).folder().root().resolve(posts.get(to).path()));
            }
            sendBatch(posts.subList(from, to));
            from = to;
        }
        report.warnOfLinks(api, batches > 1 && !request.dryRun());
    }

    private void sendBatch(List<LocalPost> batch) {
        Set<String> missing = missingImages(batch);
        List<LocalPost> sent = new ArrayList<>();
        List<SyncRequest.PostFile> files = new ArrayList<>();
        for (LocalPost post : batch) {
            try {
                files.add(prepare(post, missing));
                sent.add(post);
            } catch (IOException | Failure e) {
                report.failed(post.path(), e);
            }
        }
        List<FileResultJson> results = api.send("POST", "/api/sync", request.withFiles(files))
                .as(FileResultJson.All.class)
                .results();
        for (int i = 0; i < results.size(); i++) {
            report.add(completed(results.get(i), sent.get(i), missing));
        }
    }

    private Set<String> missingImages(List<LocalPost> batch) {
        List<String> ids = batch.stream()
                .flatMap(post -> post.images().stream())
                .map(LocalPost.LocalImage::id)
                .distinct()
                .toList();
        return new HashSet<>(
                ids.isEmpty()
                        ? List.of()
                        : api.send("POST", "/api/images/missing", new ImageIdsRequest(ids))
                                .as(ImageJson.Missing.class)
                                .missing());
    }

    private SyncRequest.PostFile prepare(LocalPost post, Set<String> missing) throws IOException {
        for (LocalPost.LocalImage image : post.images()) {
            if (!request.dryRun() && missing.contains(image.id())) {
                upload(image);
                missing.remove(image.id());
            }
        }
        List<SyncRequest.ImageUse> images = post.images().stream()
                .filter(image -> !missing.contains(image.id()))
                .map(LocalPost.LocalImage::use)
                .toList();
        return new SyncRequest.PostFile(
                post.location(),
                post.path(),
                post.fingerprint(),
                post.text(),
                images,
                target.post(),
                target.contentOnly());
    }

    private void upload(LocalPost.LocalImage image) throws IOException {
        try {
            api.upload("/api/images", Files.readAllBytes(image.file()));
        } catch (ApiFailure refusal) {
            if (!refusal.isAboutTheInput()) {
                throw refusal;
            }
            throw new Failure.Unreadable(
                    image.named().line(),
                    String.valueOf(refusal.getMessage())
                                    .replaceFirst(
                                            "^image",
                                            Matcher.quoteReplacement(
                                                    "The image " + image.named().file()))
                            + ".");
        }
    }

    /** Adds what only this side knows: its own warnings and, in a dry run, the images that would have been uploaded. */
    private static FileResultJson completed(FileResultJson result, LocalPost post, Set<String> missing) {
        FileResultJson whole = result.withWarnings(Stream.concat(post.warnings().stream(), result.warnings().stream())
                .toList());
        if (post.images().stream().noneMatch(image -> missing.contains(image.id()))) {
            return whole;
        }
        FileResultJson checked = whole.withBrokenLinks(whole.brokenLinks().stream()
                .filter(link -> !link.message().startsWith("The image"))
                .toList());
        return result.result().equals("unchanged") ? checked.withResult("updated") : checked;
    }
}
