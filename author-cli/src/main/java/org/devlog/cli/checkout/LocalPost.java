package org.devlog.cli.checkout;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.apimodel.requests.SyncRequest;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.markdown.syntax.ParseCost;
import org.devlog.format.merge.ConflictMarkers;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.postfile.ReferencedFile;
import org.devlog.format.secrets.SecretScanner;
import org.devlog.format.text.TextDecoding;
import org.devlog.format.text.WordProfile;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.reader.SiteReader;
import org.devlog.siteimport.reader.TranslatedFile;
import org.jspecify.annotations.Nullable;

/**
 * A post's file as it is on disk now, with its images. Its text is not held, since a folder may be larger than memory.
 *
 * @param fingerprint changes when the text or any of the images does, and not with the encoding or the line ends
 * @param sentHeader the front matter as it is sent, which is small enough to hold
 * @param gateReport what the gate decided about the files that the post uses
 */
public record LocalPost(
        Folder folder,
        SiteReader site,
        String path,
        Verdict.Passed content,
        String fingerprint,
        String sentHeader,
        List<LocalImage> images,
        SyncRequest.Gate gateReport,
        List<WarningJson> warnings) {

    /**
     * An image or an attachment on disk.
     *
     * @param named how the post refers to it
     * @param id the digest of its content
     */
    public record LocalImage(ReferencedFile named, Path file, Verdict.Passed content, String id) {
        /** A picture goes as an image whatever its name says, so that the server removes its metadata. */
        public boolean isAttachment() {
            return named.attachment() && !content.isPicture();
        }

        public SyncRequest.ImageUse use() {
            return new SyncRequest.ImageUse(id, named.reference(), named.altText(), named.uploaded());
        }
    }

    /** Reads a post that was found in its folder. */
    public static LocalPost read(Checkout checkout, String path) throws IOException {
        return read(checkout, path, Use.POST, null);
    }

    /**
     * Reads a post.
     *
     * @param published what a flag says in place of the file, if there is such a flag
     */
    public static LocalPost read(Checkout checkout, String path, Use use, @Nullable Boolean published)
            throws IOException {
        Folder folder = checkout.folder();
        Verdict.Passed content = passGate(checkout, path, use);
        TextDecoding.Decoded decoded = TextDecoding.decode(content.read());
        List<WarningJson> warnings = new ArrayList<>();
        decoded.warnings().forEach(message -> warnings.add(WarningJson.at(0, message)));
        if (use == Use.NAMED_POST && checkout.ignores(path)) {
            warnings.add(WarningJson.at(0, "Git ignores it. It was sent only because you named it."));
        }
        if (SecretScanner.holdsKey(decoded.text())) {
            warnings.add(WarningJson.at(
                    0, "Its code shows a private key. If that key is real, replace it, and purge the post."));
        }
        ConflictMarkers.requireNone(decoded.text());
        requireLittleMarkup(decoded.text());
        TranslatedFile sent = checkout.site().translate(path, decoded.text());
        LocalFiles files = new LocalFiles(
                checkout, path, sent, () -> published == null ? isDraft(sent.text(), folder, path) : !published);
        warnings.addAll(files.warnings());
        List<String> privateFiles = files.found().stream()
                .filter(file -> file.content().isOnlyForDrafts())
                .map(LocalImage::id)
                .toList();
        SyncRequest.Gate gateReport = new SyncRequest.Gate(privateFiles, sent.privateIncludes(), files.heldBack());
        return new LocalPost(
                folder,
                checkout.site(),
                path,
                content,
                Digest.of(sent.text() + idsOf(files.found())),
                headerOf(sent.text()),
                files.found(),
                gateReport,
                warnings);
    }

    /** Tells whether the server must hear what the gate decided, even if the post has not changed. */
    public boolean needsGateReport() {
        boolean hasRenamedPicture =
                images.stream().anyMatch(file -> file.named().attachment() && !file.isAttachment());
        return hasRenamedPicture || !gateReport.equals(new SyncRequest.Gate(List.of(), List.of(), List.of()));
    }

    /** Tells whether the file is a draft because of a header that is not read as front matter. */
    public boolean hasUnreadHeader() throws IOException {
        String text = text();
        try {
            return DraftHints.unreadHeaderIn(text, Fields.bodyStart(text)).isPresent()
                    && isDraft(translated().text(), folder, path);
        } catch (Failure.Unreadable broken) {
            return false;
        }
    }

    /** Reads the file as the server will. Returns nothing if it is broken. */
    public Optional<PostFile> parsed() throws IOException {
        return parse(translated().text(), folder, path, ZoneOffset.UTC);
    }

    /** Reads only the front matter, as a server in this time zone will. Returns nothing if it is broken. */
    public Optional<PostFile> header(ZoneId zone) {
        return parse(sentHeader, folder, path, zone);
    }

    private static String headerOf(String text) {
        try {
            return text.substring(0, FrontMatter.bodyStartIn(text));
        } catch (Failure.Unreadable neverClosed) {
            return "";
        }
    }

    private static boolean isDraft(String sentText, Folder folder, String path) {
        return parse(sentText, folder, path, ZoneOffset.UTC)
                .map(file -> Boolean.FALSE.equals(file.published()))
                .orElse(false);
    }

    private static Optional<PostFile> parse(String sentText, Folder folder, String path, ZoneId zone) {
        try {
            return Optional.of(PostFileReader.read(sentText, path, folder.location() + path, zone));
        } catch (Failure broken) {
            return Optional.empty();
        }
    }

    public String location() {
        return folder.location() + path;
    }

    /** Tells whether reading the file gave a warning for the same line, such as for a file that was held back. */
    public boolean hasWarningOnLineOf(WarningJson other) {
        return warnings.stream().anyMatch(warning -> Objects.equals(warning.line(), other.line()));
    }

    public Path file() {
        return folder.root().resolve(path);
    }

    public WordProfile likeness() throws IOException {
        return likeness(translated().text());
    }

    public static WordProfile likeness(String text) {
        return parse(text)
                .map(file -> new WordProfile(requireNonNullElse(file.title(), ""), file.content()))
                .orElseGet(() -> new WordProfile("", text));
    }

    /** Tells whether neither its name nor the usual keys give it a date. */
    public boolean isUndated() {
        return FileName.of(path).date() == null
                && frontMatter()
                        .text(PostFileReader.DATE_KEYS.toArray(String[]::new))
                        .isEmpty();
    }

    /** Broken front matter counts as empty here. The server reports the fault when the file is sent. */
    public Fields frontMatter() {
        try {
            return Fields.ofFile(text());
        } catch (IOException | Failure unreadable) {
            return Fields.NONE;
        }
    }

    /**
     * Lists the fingerprints that an earlier version of a file may have had when it was sent. It may have been sent as
     * it was or translated, and with all of today's images or only the first few.
     */
    public static List<String> possibleFingerprints(
            byte[] version, UnaryOperator<String> translate, Optional<LocalPost> today) {
        List<LocalImage> images = today.map(LocalPost::images).orElse(List.of());
        try {
            String text = TextDecoding.decode(version).text();
            List<String> fingerprints = new ArrayList<>();
            for (String sent : new LinkedHashSet<>(List.of(text, translate.apply(text)))) {
                for (int count = 0; count <= images.size(); count++) {
                    fingerprints.add(Digest.of(sent + idsOf(images.subList(0, count))));
                }
            }
            return fingerprints;
        } catch (Failure notText) {
            return List.of();
        }
    }

    static Optional<PostFile> parse(String text) {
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

    /** Returns what the server is sent. */
    public TranslatedFile translated() throws IOException {
        return site.translate(path, text());
    }

    /** Returns the text as its author wrote it. */
    public String text() throws IOException {
        return TextDecoding.decode(content.read()).text();
    }

    /** The server would refuse such a text, and translating it first would take long. */
    private static void requireLittleMarkup(String text) {
        if (ParseCost.hasTooMuchMarkup(text)) {
            throw new Failure.TooLarge(
                    "The file",
                    "has more than the limit of " + ParseCost.MAX_MARKUP_CHARACTERS
                            + " line ends and markup characters. Split it into several posts.");
        }
    }

    private static Verdict.Passed passGate(Checkout checkout, String path, Use use) throws IOException {
        Path file = checkout.folder().root().resolve(path);
        if (!checkout.folder().holds(file) || !Files.isRegularFile(file)) {
            throw new Failure.Unreadable(
                    Files.isDirectory(file)
                            ? "This is a folder. Publish it with: devlog sync"
                            : "This is not a plain file inside the folder being published.");
        }
        if (Files.size(file) > PostFile.LARGEST_BYTES) {
            throw new Failure.TooLarge("The file", "is larger than the limit of 4 MiB.");
        }
        Verdict verdict = checkout.site().gate().judge(file, use);
        if (verdict instanceof Verdict.HeldBack objection) {
            throw new Failure.Conflict("It " + objection.explanation());
        }
        return (Verdict.Passed) verdict;
    }
}
