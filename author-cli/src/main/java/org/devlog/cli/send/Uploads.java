package org.devlog.cli.send;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.FileResultJson;
import org.devlog.apimodel.answers.ImageJson;
import org.devlog.apimodel.answers.PostImageJson;
import org.devlog.apimodel.answers.PostJson;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.AttachmentRequest;
import org.devlog.apimodel.requests.ImageIdsRequest;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.cli.checkout.LocalPost;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.report.FileReport;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Attachment;

/** Uploads the images and attachments of one batch that the server lacks. If the server refuses one, the post is still stored, with a warning. */
final class Uploads {
    private final ApiClient api;
    private final FileReport report;
    private final SyncRequest request;
    private final Set<String> missingIds;
    private final List<String> purgedFingerprints;
    private final boolean serverGuardsPrivateFiles;
    private final Map<LocalPost.LocalImage, String> refusals = new HashMap<>();

    Uploads(ApiClient api, FileReport report, SyncRequest request, List<LocalPost> posts) {
        this.api = api;
        this.report = report;
        this.request = request;
        ImageJson.Missing answer = askWhatIsMissing(api, posts);
        missingIds = new HashSet<>(answer.missing());
        purgedFingerprints = request.force() || answer.purged() == null ? List.of() : answer.purged();
        serverGuardsPrivateFiles = answer.guardsPrivateFiles();
    }

    private static ImageJson.Missing askWhatIsMissing(ApiClient api, List<LocalPost> posts) {
        List<String> ids = posts.stream()
                .flatMap(post -> post.images().stream())
                .map(LocalPost.LocalImage::id)
                .distinct()
                .toList();
        if (ids.isEmpty()
                && posts.stream()
                        .allMatch(post -> post.gateReport().privateText().isEmpty())) {
            return new ImageJson.Missing(List.of(), List.of(), false);
        }
        List<String> fingerprints = posts.stream().map(LocalPost::fingerprint).toList();
        return api.send("POST", "/api/images/missing", new ImageIdsRequest(ids, fingerprints))
                .as(ImageJson.Missing.class);
    }

    /** Uploads what a post needs, unless this is a dry run. Returns those of its files that the server then has. */
    List<SyncRequest.ImageUse> sendFor(LocalPost post) throws IOException {
        if (!serverGuardsPrivateFiles) {
            refusePrivateContent(post);
        }
        // The server will refuse a purged post, so its files must not get there again.
        if (!purgedFingerprints.contains(post.fingerprint())) {
            for (LocalPost.LocalImage file : post.images()) {
                sendIfMissing(post, file);
            }
        }
        return post.images().stream()
                .filter(file -> !isUnsent(file))
                .map(LocalPost.LocalImage::use)
                .toList();
    }

    private void refusePrivateContent(LocalPost post) {
        List<String> included = post.gateReport().privateText();
        if (!included.isEmpty()) {
            throw new Failure.Conflict("It includes the private file " + included.get(0)
                    + ", which needs a newer release of Devlog on the server. The draft was not sent.");
        }
        for (LocalPost.LocalImage file : post.images()) {
            if (file.content().isOnlyForDrafts()) {
                refusals.put(file, "is private, so it needs a newer release of Devlog on the server");
            }
        }
    }

    private boolean isUnsent(LocalPost.LocalImage file) {
        return missingIds.contains(file.id()) || refusals.containsKey(file);
    }

    private void sendIfMissing(LocalPost post, LocalPost.LocalImage file) throws IOException {
        if (!missingIds.contains(file.id()) || refusals.containsKey(file)) {
            return;
        }
        boolean accepted = request.dryRun() || upload(file);
        if (accepted && file.isAttachment()) {
            report.attached(
                    post.folder().pathOf(file.file().normalize()),
                    file.content().size(),
                    file.content().isOnlyForDrafts());
        }
    }

    /**
     * Adds the warnings that only the command knows. It also removes the server's warnings about files that were held
     * back, or not sent in a dry run, because the server takes those for broken links.
     */
    FileResultJson withLocalWarnings(FileResultJson result, LocalPost post) {
        List<LocalPost.LocalImage> unsent =
                post.images().stream().filter(this::isUnsent).toList();
        List<WarningJson> warnings = new ArrayList<>(post.warnings());
        for (LocalPost.LocalImage file : unsent) {
            if (refusals.containsKey(file)) {
                warnings.add(WarningJson.at(
                        file.named().line(),
                        file.named().description() + " " + refusals.get(file) + ". The post is stored without it."));
            }
        }
        warnings.addAll(picturesStoredAsAttachments(result, post));
        result.warnings().stream()
                .filter(warning -> !isAbout(unsent, warning) && !isHeldBackCover(post, warning))
                .forEach(warnings::add);
        List<WarningJson> brokenLinks = result.brokenLinks().stream()
                .filter(link -> !isAbout(unsent, link) && !wasHeldBack(post, link))
                .toList();
        FileResultJson completed = result.withWarnings(warnings).withBrokenLinks(brokenLinks);
        if (request.dryRun() && !unsent.isEmpty() && result.result().equals("unchanged")) {
            return completed.withResult("updated");
        }
        return completed;
    }

    /** If an old server refused an attachment, the post gets another fingerprint, so that a later sync sends it again. */
    String fingerprintOf(LocalPost post) throws IOException {
        return post.images().stream().anyMatch(file -> file.isAttachment() && refusals.containsKey(file))
                ? Digest.of(post.translated().text())
                : post.fingerprint();
    }

    /** The server lists a post's images and not its attachments, so a picture that it does not list is an attachment. */
    private List<WarningJson> picturesStoredAsAttachments(FileResultJson result, LocalPost post) {
        PostJson stored = result.data();
        if (stored == null || result.error() != null || post.images().isEmpty()) {
            return List.of();
        }
        Set<String> imageIds = stored.images().stream().map(PostImageJson::id).collect(Collectors.toSet());
        return post.images().stream()
                .filter(file -> file.named().attachment()
                        && !file.isAttachment()
                        && !file.content().isOnlyForDrafts())
                .filter(file -> !missingIds.contains(file.id()) && !imageIds.contains(file.id()))
                .map(
                        file -> WarningJson.at(
                                file.named().line(),
                                file.named().description()
                                        + " is a picture that an earlier release published with its metadata,"
                                        + " such as a GPS position. To withdraw it, replace the file with a copy that has no metadata, and sync."))
                .toList();
    }

    private static boolean isHeldBackCover(LocalPost post, WarningJson warning) {
        String message = SitePath.decode(warning.message());
        return post.gateReport().heldBack().stream()
                .anyMatch(reference -> message.startsWith("The cover " + reference + " was not found"));
    }

    private static boolean wasHeldBack(LocalPost post, WarningJson link) {
        String message = SitePath.decode(link.message());
        return post.gateReport().heldBack().stream().anyMatch(reference -> message.contains(" " + reference + " "))
                || (message.endsWith("no file that was sent.") && post.hasWarningOnLineOf(link));
    }

    private static boolean isAbout(List<LocalPost.LocalImage> files, WarningJson warning) {
        return files.stream()
                .anyMatch(file ->
                        SitePath.decode(warning.message()).contains(file.named().reference()));
    }

    private boolean upload(LocalPost.LocalImage file) throws IOException {
        try {
            if (file.isAttachment()) {
                uploadInParts(file);
            } else {
                api.upload("POST", "/api/images", file.content().read());
            }
            return missingIds.remove(file.id());
        } catch (ApiFailure refusal) {
            if (file.isAttachment() && refusal.isNotFound()) {
                refusals.put(file, "needs a newer release of Devlog on the server");
            } else if (refusal.isAboutTheInput() && !file.isAttachment()) {
                String reason = String.valueOf(refusal.getMessage());
                refusals.put(file, reason.startsWith("image ") ? reason.substring("image ".length()) : reason);
            } else {
                throw refusal;
            }
            return false;
        }
    }

    private void uploadInParts(LocalPost.LocalImage file) throws IOException {
        long bytes = 0;
        try (InputStream in = file.content().open()) {
            for (int number = 0; number == 0 || in.available() > 0; number++) {
                byte[] part = in.readNBytes(Attachment.PART_BYTES);
                api.upload("PUT", "/api/files/" + file.id() + "/" + number, part);
                bytes += part.length;
            }
        }
        api.send("POST", "/api/files/" + file.id(), new AttachmentRequest(bytes));
    }
}
