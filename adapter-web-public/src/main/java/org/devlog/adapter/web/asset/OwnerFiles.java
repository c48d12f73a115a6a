package org.devlog.adapter.web.asset;

import jakarta.inject.Singleton;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.postfile.TextDecoding;
import org.devlog.domain.Failure;

/** What the owner put in the site's folder. It is read once, at start, so that no request ever names a path on disk. */
@Singleton
public final class OwnerFiles {
    private static final long LIMIT_BYTES = 16 << 20;
    private static final Pattern LINK =
            Pattern.compile("\\[([^]\\n]+)]\\(\\s*((?:https?://|mailto:|/)[^)\\s]*)\\s*\\)");

    private final Map<String, byte[]> files = new HashMap<>();

    OwnerFiles(PublicSite settings) throws IOException {
        if (!Files.isDirectory(settings.folder())) {
            return;
        }
        long total = 0;
        try (DirectoryStream<Path> all = Files.newDirectoryStream(settings.folder(), Files::isRegularFile)) {
            for (Path file : all) {
                total += Files.size(file);
                if (total > LIMIT_BYTES) {
                    throw new Failure.TooLarge(
                            "DEVLOG_SITE", "holds more than the limit of 16 MiB: " + settings.folder());
                }
                files.put(file.getFileName().toString(), Files.readAllBytes(file));
            }
        }
    }

    /** A link in the page's header. */
    public record NavigationLink(String label, String href) {}

    public Optional<String> about() {
        return text("about.md");
    }

    /** Returns the Markdown links in {@code nav.md}, in order. */
    public List<NavigationLink> navigation() {
        return LINK.matcher(text("nav.md").orElse(""))
                .results()
                .map(link -> new NavigationLink(link.group(1), link.group(2)))
                .toList();
    }

    Optional<byte[]> file(String name) {
        return Optional.ofNullable(files.get(name));
    }

    private Optional<String> text(String name) {
        return file(name).map(bytes -> TextDecoding.decode(bytes).text());
    }
}
