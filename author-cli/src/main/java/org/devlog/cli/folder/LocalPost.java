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
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.application.postfile.ConflictMarkers;
import org.devlog.application.postfile.ImageFile;
import org.devlog.application.postfile.Likeness;
import org.devlog.application.postfile.PostFile;
import org.devlog.application.postfile.PostFileReader;
import org.devlog.application.postfile.TextDecoding;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.image.Image;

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

    public static LocalPost read(Folder folder, String path) throws IOException {
        TextDecoding.Decoded decoded = decode(folder, path);
        List<WarningJson> warnings = new ArrayList<>(decoded.warnings().stream()
                .map(message -> WarningJson.at(0, message))
                .toList());
        ConflictMarkers.refuse(decoded.text());
        List<LocalImage> images = new ArrayList<>();
        for (ImageFile named : PostFileReader.images(decoded.text())) {
            Path file = folder.findImage(path, named.file()).orElse(null);
            if (file != null && folder.holds(file)) {
                images.add(new LocalImage(named, file, Digest.of(bytesOf(file, named))));
            } else if (file != null) {
                warnings.add(
                        WarningJson.at(
                                named.line(),
                                "The image " + named.file()
                                        + " is outside the folder being published, so it was not read. Sync a wider folder, or publish with --root."));
            }
        }
        return new LocalPost(folder, path, Digest.of(decoded.text() + idsOf(images)), images, warnings);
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
                .orElseGet(() -> FileName.of(location()).slug().value());
    }

    public Likeness likeness() throws IOException {
        return likeness(text());
    }

    public static Likeness likeness(String text) {
        return parse(text)
                .map(file -> new Likeness(requireNonNullElse(file.title(), ""), file.content()))
                .orElseGet(() -> new Likeness("", text));
    }

    /** Lists the fingerprints that another version of a file may have had: with the images that it has now, or with none. */
    static List<String> fingerprints(byte[] version, Optional<LocalPost> now) {
        try {
            String text = TextDecoding.decode(version).text();
            return List.of(
                    Digest.of(text),
                    Digest.of(text + idsOf(now.map(LocalPost::images).orElse(List.of()))));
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

    private static byte[] bytesOf(Path file, ImageFile named) throws IOException {
        if (Files.size(file) > Image.LIMIT_BYTES) {
            throw new Failure.Unreadable(
                    named.line(), "The image " + named.file() + " is larger than the limit of 20 MiB.");
        }
        return Files.readAllBytes(file);
    }
}
