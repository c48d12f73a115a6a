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
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;
import org.devlog.format.postfile.ReferencedFile;
import org.devlog.format.postfile.ReferencedFileFinder;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.reader.TranslatedFile;

/** The images and attachments of one post as they are on disk, and a warning for each that cannot be sent. */
final class LocalFiles {
    private static final int BLOCK_BYTES = 64 << 10;

    private final List<LocalPost.LocalImage> found = new ArrayList<>();
    private final List<WarningJson> warnings = new ArrayList<>();

    LocalFiles(Checkout checkout, String post, TranslatedFile sent) throws IOException {
        List<ReferencedFile> references = ReferencedFileFinder.find(sent.text());
        LineMap lines = references.isEmpty() ? LineMap.IDENTITY : sent.lines().get();
        for (ReferencedFile reference : references) {
            add(checkout, post, reference.onLine(lines.inFile(reference.line())));
        }
    }

    List<LocalPost.LocalImage> found() {
        return found;
    }

    List<WarningJson> warnings() {
        return warnings;
    }

    private void add(Checkout checkout, String post, ReferencedFile named) throws IOException {
        Path file = find(checkout, post, named.file()).orElse(null);
        if (file == null || (named.attachment() && AttachmentGuard.isPage(file))) {
            return;
        }
        Optional<String> objection = objection(checkout, post, named, file);
        if (objection.isPresent()) {
            warnings.add(WarningJson.at(named.line(), named.description() + " " + objection.get()));
        } else {
            found.add(new LocalPost.LocalImage(named, file, digestOf(file)));
        }
    }

    /** An accented letter may be one character in the text and two on disk, or the reverse. */
    private static Optional<Path> find(Checkout checkout, String post, String reference) {
        return findAsSpelled(checkout, post, reference)
                .or(() -> findAsSpelled(checkout, post, Normalizer.normalize(reference, Normalizer.Form.NFD)))
                .or(() -> findAsSpelled(checkout, post, Normalizer.normalize(reference, Normalizer.Form.NFC)));
    }

    private static Optional<Path> findAsSpelled(Checkout checkout, String post, String reference) {
        try {
            if (reference.startsWith("/")) {
                return checkout.site().fileAt(reference);
            }
            Path file = checkout.folder().root().resolve(post).resolveSibling(reference);
            return Files.isRegularFile(file) ? Optional.of(file) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<String> objection(Checkout checkout, String post, ReferencedFile named, Path file)
            throws IOException {
        Checkout whole = checkout.wholeSite();
        if (!whole.folder().holds(file)) {
            return Optional.of(
                    "is outside the folder being published, so it was not read. Sync a wider folder, or publish with --root.");
        }
        if (named.attachment()) {
            String postInWholeSite =
                    whole.folder().pathOf(checkout.folder().root().resolve(post));
            return new AttachmentGuard(whole)
                    .objection(file, postInWholeSite)
                    .map(cause -> cause + ", so it was not sent.");
        }
        if (Files.size(file) > Image.LIMIT_BYTES) {
            return Optional.of("is larger than the limit of 20 MiB, so it was not sent.");
        }
        return Optional.empty();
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
