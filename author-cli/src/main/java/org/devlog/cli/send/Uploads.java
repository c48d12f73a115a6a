package org.devlog.cli.send;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.ImageJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.AttachmentRequest;
import org.devlog.apimodel.requests.ImageIdsRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.report.FileReport;
import org.devlog.domain.Digest;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Attachment;

/** Uploads the images and attachments of one batch that the server lacks. One that it refuses costs a warning, not the post. */
final class Uploads {
    private final ApiClient api;
    private final FileReport report;
    private final SyncRequest request;
    private final Set<String> missing;
    private final List<String> purged;
    private final Map<LocalPost.LocalImage, String> refusals = new HashMap<>();

    Uploads(ApiClient api, FileReport report, SyncRequest request, List<LocalPost> posts) {
        this.api = api;
        this.report = report;
        this.request = request;
        List<String> ids = posts.stream()
                .flatMap(post -> post.images().stream())
                .map(LocalPost.LocalImage::id)
                .distinct()
                .toList();
        ImageJson.Missing lacking = ids.isEmpty()
                ? new ImageJson.Missing(List.of(), List.of())
                : api.send(
                                "POST",
                                "/api/images/missing",
                                new ImageIdsRequest(
                                        ids,
                                        posts.stream()
                                                .map(LocalPost::fingerprint)
                                                .toList()))
                        .as(ImageJson.Missing.class);
        missing = new HashSet<>(lacking.missing());
        purged = request.force() || lacking.purged() == null ? List.of() : lacking.purged();
    }

    /** Uploads what a post needs, unless this is a dry run, and returns those of its files that the server then has. */
    List<SyncRequest.ImageUse> sendFor(LocalPost post) throws IOException {
        for (LocalPost.LocalImage file :
                purged.contains(post.fingerprint()) ? List.<LocalPost.LocalImage>of() : post.images()) {
            if (missing.contains(file.id())
                    && !refusals.containsKey(file)
                    && (request.dryRun() || upload(file))
                    && file.named().attachment()) {
                report.attached(post.folder().pathOf(file.file().normalize()), Files.size(file.file()));
            }
        }
        return post.images().stream()
                .filter(file -> !missing.contains(file.id()))
                .map(LocalPost.LocalImage::use)
                .toList();
    }

    /** Adds what only this side knows. The server takes a file that was held back, or not sent in a dry run, for a broken link. */
    FileResultJson completed(FileResultJson result, LocalPost post) {
        List<LocalPost.LocalImage> unsent = post.images().stream()
                .filter(file -> missing.contains(file.id()))
                .toList();
        Stream<WarningJson> refused = unsent.stream()
                .filter(file -> refusals.containsKey(file))
                .map(file -> WarningJson.at(
                        file.named().line(),
                        file.named().described() + " " + refusals.get(file) + ". The post is stored without it."));
        FileResultJson whole = result.withWarnings(Stream.of(
                                post.warnings().stream(),
                                refused,
                                result.warnings().stream().filter(warning -> !isAbout(unsent, warning)))
                        .flatMap(all -> all)
                        .toList())
                .withBrokenLinks(result.brokenLinks().stream()
                        .filter(link -> !isAbout(unsent, link) && !wasHeldBack(post, link))
                        .toList());
        return request.dryRun() && !unsent.isEmpty() && result.result().equals("unchanged")
                ? whole.withResult("updated")
                : whole;
    }

    /** A post that lacks an attachment only because the server is too old is to be sent again, so it gets another fingerprint. */
    String fingerprintOf(LocalPost post) throws IOException {
        return post.images().stream().anyMatch(file -> file.named().attachment() && refusals.containsKey(file))
                ? Digest.of(post.translated().text())
                : post.fingerprint();
    }

    private static boolean wasHeldBack(LocalPost post, WarningJson link) {
        return link.message().endsWith("no file that was sent.")
                && post.warnings().stream().anyMatch(warning -> Objects.equals(warning.line(), link.line()));
    }

    private static boolean isAbout(List<LocalPost.LocalImage> files, WarningJson warning) {
        return files.stream()
                .anyMatch(file ->
                        SitePath.decode(warning.message()).contains(file.named().reference()));
    }

    private boolean upload(LocalPost.LocalImage file) throws IOException {
        try {
            if (file.named().attachment()) {
                uploadInParts(file);
            } else {
                api.upload("POST", "/api/images", Files.readAllBytes(file.file()));
            }
            return missing.remove(file.id());
        } catch (ApiFailure refusal) {
            if (file.named().attachment() && refusal.isNotFound()) {
                refusals.put(file, "needs a newer release of Devlog on the server");
            } else if (refusal.isAboutTheInput() && !file.named().attachment()) {
                refusals.put(file, String.valueOf(refusal.getMessage()).replaceFirst("^image ", ""));
            } else {
                throw refusal;
            }
            return false;
        }
    }

    private void uploadInParts(LocalPost.LocalImage file) throws IOException {
        long bytes = 0;
        try (InputStream in = Files.newInputStream(file.file())) {
            for (int number = 0; number == 0 || in.available() > 0; number++) {
                byte[] part = in.readNBytes(Attachment.PART_BYTES);
                api.upload("PUT", "/api/files/" + file.id() + "/" + number, part);
                bytes += part.length;
            }
        }
        api.send("POST", "/api/files/" + file.id(), new AttachmentRequest(bytes));
    }
}
