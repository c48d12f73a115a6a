package org.devlog.cli.files;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.devlog.application.json.Json;
import org.devlog.cli.Terminal;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.Refused;
import org.devlog.cli.client.Reply;
import org.devlog.domain.Failure;

/**
 * Sends files in batches, each with the images that the server lacks going first. A batch is one transaction, so a run
 * that is interrupted has stored whole posts only.
 *
 * @param request the fields that every batch shares
 * @param eachFile the fields that every file shares
 */
record Sender(ApiClient api, Terminal terminal, Report report, Json request, Json eachFile) {
    private static final int FILES_A_BATCH = 100;
    private static final int BYTES_A_BATCH = 2 << 20;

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
        report.warnOfLinks(api, batches > 1 && !isDryRun());
    }

    private void sendBatch(List<LocalPost> batch) {
        Set<String> missing = missingImages(batch);
        List<LocalPost> sent = new ArrayList<>();
        List<Json> files = new ArrayList<>();
        for (LocalPost post : batch) {
            try {
                files.add(prepare(post, missing));
                sent.add(post);
            } catch (IOException | Failure e) {
                report.failed(post.path(), e);
            }
        }
        List<Reply> results =
                api.send("POST", "/api/sync", request.with("files", files)).objects("results");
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
                        : api.send("POST", "/api/images/missing", Json.of("ids", ids))
                                .texts("missing"));
    }

    private Json prepare(LocalPost post, Set<String> missing) throws IOException {
        for (LocalPost.LocalImage image : post.images()) {
            if (!isDryRun() && missing.contains(image.id())) {
                upload(image);
                missing.remove(image.id());
            }
        }
        Json file = Json.of("location", post.location())
                .with("path", post.path())
                .with("fingerprint", post.fingerprint())
                .with("text", post.text())
                .with(
                        "images",
                        post.images().stream()
                                .filter(image -> !missing.contains(image.id()))
                                .map(LocalPost.LocalImage::json)
                                .toList());
        eachFile.map().forEach(file::with);
        return file;
    }

    private void upload(LocalPost.LocalImage image) throws IOException {
        try {
            api.upload("/api/images", Files.readAllBytes(image.file()));
        } catch (Refused refusal) {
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
    private static Reply completed(Reply result, LocalPost post, Set<String> missing) {
        List<Map<?, ?>> warnings = Stream.concat(post.warnings().stream(), result.objects("warnings").stream())
                .<Map<?, ?>>map(Reply::fields)
                .toList();
        Reply whole = warnings.isEmpty() ? result : result.with("warnings", warnings);
        if (post.images().stream().noneMatch(image -> missing.contains(image.id()))) {
            return whole;
        }
        Reply checked = whole.with(
                "broken_links",
                whole.objects("broken_links").stream()
                        .filter(link -> !link.text("message").startsWith("The image"))
                        .map(Reply::fields)
                        .toList());
        return result.text("result").equals("unchanged") ? checked.with("result", "updated") : checked;
    }

    private boolean isDryRun() {
        return Boolean.TRUE.equals(request.map().get("dry_run"));
    }
}
