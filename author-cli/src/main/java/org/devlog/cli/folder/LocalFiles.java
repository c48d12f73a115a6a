package org.devlog.cli.folder;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.application.postfile.ImageFile;
import org.devlog.application.postfile.NamedFiles;
import org.devlog.domain.Digest;
import org.devlog.domain.image.Image;

/** The images and attachments of one post as they are on disk, and a warning for each that cannot be sent. */
final class LocalFiles {
    private static final int BLOCK_BYTES = 64 << 10;

    private final List<LocalPost.LocalImage> found = new ArrayList<>();
    private final List<WarningJson> warnings = new ArrayList<>();

    LocalFiles(Checkout checkout, String post, String text) throws IOException {
        for (ImageFile named : NamedFiles.in(text)) {
            Path file = checkout.folder().find(post, named.file()).orElse(null);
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

    private static Optional<String> objection(Checkout checkout, String post, ImageFile named, Path file)
            throws IOException {
        if (!checkout.folder().holds(file)) {
            return Optional.of(
                    "is outside the folder being published, so it was not read. Sync a wider folder, or publish with --root.");
        }
        Optional<String> why = named.attachment()
                ? new AttachmentGuard(checkout).objection(file, post)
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
