package org.devlog.cli.folder;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.application.postfile.ConflictMarkers;
import org.devlog.application.postfile.ImageFile;
import org.devlog.application.postfile.Likeness;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileReader;
import org.devlog.application.postfile.ReadableNames;
import org.devlog.application.postfile.TextDecoding;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;

/**
 * A post's file as it is on disk now, with its images. Its text is not held, since a folder may be larger than memory.
 *
 * @param fingerprint changes when the text or any of the images does, and not with the encoding or the line ends
 */
public record LocalPost(
        Folder folder, String path, String fingerprint, List<LocalImage> images, List<WarningJson> warnings) {

    public record LocalImage(ImageFile named, Path file, String id) {
        public SyncRequest.ImageUse use() {
            return new SyncRequest.ImageUse(id, named.reference(), named.altText(), named.uploaded());
        }
    }

    public static LocalPost read(Checkout checkout, String path) throws IOException {
        Folder folder = checkout.folder();
        TextDecoding.Decoded decoded = decode(folder, path);
        List<WarningJson> warnings = new ArrayList<>(decoded.warnings().stream()
                .map(message -> WarningJson.at(0, message))
                .toList());
        ConflictMarkers.refuse(decoded.text());
        LocalFiles files = new LocalFiles(checkout, path, decoded.text());
        warnings.addAll(files.warnings());
        return new LocalPost(folder, path, Digest.of(decoded.text() + idsOf(files.found())), files.found(), warnings);
    }

    public String location() {
        return folder.location() + path;
    }

    public Path file() {
        return folder.root().resolve(path);
    }

    /** Returns the slug that the file asks for. One whose front matter is broken goes by its name. */
    public String slug() throws IOException {
        return parse(text())
                .map(PostFile::slug)
                .orElseGet(() ->
                        FileName.of(location(), ReadableNames::slugOf).slug().value());
    }

    public Likeness likeness() throws IOException {
        return likeness(text());
    }

    public static Likeness likeness(String text) {
        return parse(text)
                .map(file -> new Likeness(requireNonNullElse(file.title(), ""), file.content()))
                .orElseGet(() -> new Likeness("", text));
    }

    /** Lists the fingerprints that another version of a file may have had: with its present files, or only the first ones. */
    static List<String> fingerprints(byte[] version, Optional<LocalPost> now) {
        try {
            String text = TextDecoding.decode(version).text();
            List<LocalImage> files = now.map(LocalPost::images).orElse(List.of());
            return IntStream.rangeClosed(0, files.size())
                    .mapToObj(count -> Digest.of(text + idsOf(files.subList(0, count))))
                    .toList();
        } catch (Failure.Unreadable notText) {
            return List.of();
        }
    }

    private static Optional<PostFile> parse(String text) {
        try {
            return Optional.of(PostFileReader.read(text, "", ZoneOffset.UTC));
        } catch (Failure broken) {
            return Optional.empty();
        }
    }

    private static String idsOf(List<LocalImage> images) {
        return images.stream()
                .map(image -> image.named().reference() + image.id())
                .collect(Collectors.joining());
    }

    public String text() throws IOException {
        return decode(folder, path).text();
    }

    private static TextDecoding.Decoded decode(Folder folder, String path) throws IOException {
        Path file = folder.root().resolve(path);
        if (!folder.holds(file) || !Files.isRegularFile(file)) {
            throw new Failure.Unreadable(
                    Files.isDirectory(file)
                            ? "This is a folder. Publish it with: devlog sync"
                            : "This is not a plain file inside the folder being published.");
        }
        if (Files.size(file) > PostFile.LARGEST_BYTES) {
            throw new Failure.TooLarge("The file", "is larger than the limit of 4 MiB.");
        }
        return TextDecoding.decode(Files.readAllBytes(file));
    }
}
