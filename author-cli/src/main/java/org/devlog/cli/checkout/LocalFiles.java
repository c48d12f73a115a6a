package org.devlog.cli.checkout;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;
import org.devlog.format.postfile.ImageFile;
import org.devlog.format.postfile.NamedFiles;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.reader.Translated;

/** The images and attachments of one post as they are on disk, and a warning for each that cannot be sent. */
final class LocalFiles {
    private static final int BLOCK_BYTES = 64 << 10;

    private final List<LocalPost.LocalImage> found = new ArrayList<>();
    private final List<WarningJson> warnings = new ArrayList<>();

    LocalFiles(Checkout checkout, String post, Translated sent) throws IOException {
        List<ImageFile> all = NamedFiles.in(sent.text());
        LineMap lines = all.isEmpty() ? LineMap.SAME : sent.lines().get();
        for (ImageFile inText : all) {
            ImageFile named = inText.onLine(lines.inFile(inText.line()));
            Path file = find(checkout, post, named.file()).orElse(null);
            if (file != null && !(named.attachment() && AttachmentGuard.isPage(file))) {
                Optional<String> objection = objection(checkout, post, named, file);
                if (objection.isPresent()) {
                    warnings.add(WarningJson.at(named.line(), named.described() + " " + objection.get()));
                } else {
                    found.add(new LocalPost.LocalImage(named, file, digestOf(file)));
                }
            }
        }
    }

    List<LocalPost.LocalImage> found() {
        return found;
    }

    List<WarningJson> warnings() {
        return warnings;
    }

    /** An accented letter may be one character in the text and two on disk, or the reverse. */
    private static Optional<Path> find(Checkout checkout, String post, String reference) {
        return Stream.of(
                        reference,
                        Normalizer.normalize(reference, Normalizer.Form.NFD),
                        Normalizer.normalize(reference, Normalizer.Form.NFC))
                .distinct()
                .flatMap(spelling -> findAsSpelled(checkout, post, spelling).stream())
                .findFirst();
    }

    private static Optional<Path> findAsSpelled(Checkout checkout, String post, String reference) {
        try {
            return reference.startsWith("/")
                    ? checkout.site().fileAt(reference)
                    : Optional.of(checkout.folder().root().resolve(post).resolveSibling(reference))
                            .filter(Files::isRegularFile);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> objection(Checkout checkout, String post, ImageFile named, Path file)
            throws IOException {
        Checkout whole = checkout.whole();
        if (!whole.folder().holds(file)) {
            return Optional.of(
                    "is outside the folder being published, so it was not read. Sync a wider folder, or publish with --root.");
        }
        Optional<String> why = named.attachment()
                ? new AttachmentGuard(whole)
                        .objection(
                                file,
                                whole.folder().pathOf(checkout.folder().root().resolve(post)))
                : Optional.ofNullable(
                        Files.size(file) > Image.LIMIT_BYTES ? "is larger than the limit of 20 MiB" : null);
        return why.map(cause -> cause + ", so it was not sent.");
    }

    private static String digestOf(Path file) throws IOException {
        Digest.Running digest = new Digest.Running();
        try (InputStream in = Files.newInputStream(file)) {
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                digest.add(block);
            }
        }
        return digest.finish();
    }
}
