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
import java.util.function.BooleanSupplier;
import java.util.regex.Pattern;
import org.devlog.apimodel.answers.WarningJson;
import org.devlog.domain.Digest;
import org.devlog.domain.address.FileName;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.format.postfile.ReferencedFile;
import org.devlog.format.postfile.ReferencedFileFinder;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.gate.Use;
import org.devlog.siteimport.gate.Verdict;
import org.devlog.siteimport.reader.TranslatedFile;

/** The images and attachments of one post that the gate lets pass, and a warning for each that cannot be sent. */
final class LocalFiles {
    /** Matches the name of a page, such as {@code about/index.html}. */
    private static final Pattern PAGE_NAME = Pattern.compile("(?i).*\\.mdx|(?:.*/)?index\\.html?");

    /** Matches the name of a file that is a page if it has front matter, such as {@code feed.xml}. */
    private static final Pattern TEMPLATE_NAME = Pattern.compile("(?i).*\\.(?:html?|xml)");

    private static final int BLOCK_BYTES = 64 << 10;

    private final Checkout checkout;
    private final String post;
    private final List<LocalPost.LocalImage> found = new ArrayList<>();
    private final List<String> heldBack = new ArrayList<>();
    private final List<WarningJson> warnings = new ArrayList<>();

    /** {@code isDraft} is asked only if the post uses any file. */
    LocalFiles(Checkout checkout, String post, TranslatedFile sent, BooleanSupplier isDraft) throws IOException {
        this.checkout = checkout;
        this.post = post;
        List<ReferencedFile> references = ReferencedFileFinder.find(sent.text());
        if (references.isEmpty()) {
            return;
        }
        LineMap lines = sent.lines().get();
        Use use = isDraft.getAsBoolean() ? Use.IN_DRAFT : Use.IN_PUBLIC_POST;
        for (ReferencedFile reference : references) {
            Optional<Path> file = find(reference.file());
            if (file.isPresent() && !(reference.attachment() && isPageByName(file.get()))) {
                add(reference.onLine(lines.inFile(reference.line())), file.get(), use);
            }
        }
    }

    List<LocalPost.LocalImage> found() {
        return found;
    }

    /** Lists the references of the files that the gate held back. */
    List<String> heldBack() {
        return heldBack;
    }

    List<WarningJson> warnings() {
        return warnings;
    }

    private void add(ReferencedFile named, Path file, Use use) throws IOException {
        if (!checkout.wholeSite().folder().holds(file)) {
            warn(
                    named,
                    "is outside the folder being published, so it was not read. Sync a wider folder, or publish with --root.");
            return;
        }
        Verdict verdict = checkout.site().gate().judge(file, use);
        if (verdict instanceof Verdict.HeldBack objection) {
            heldBack.add(named.reference());
            warn(named, objection.explanation());
        } else if (verdict instanceof Verdict.Passed content && !isTemplate(named, file, content)) {
            addIfSmallEnough(named, file, content);
        }
    }

    private void addIfSmallEnough(ReferencedFile named, Path file, Verdict.Passed content) throws IOException {
        boolean attachment = named.attachment() && !content.isPicture();
        if (content.size() > (attachment ? Attachment.LIMIT_BYTES : Image.LIMIT_BYTES)) {
            warn(named, "is larger than the limit of " + (attachment ? 100 : 20) + " MiB, so it was not sent.");
        } else {
            found.add(new LocalPost.LocalImage(named, file, content, digestOf(content)));
        }
    }

    private void warn(ReferencedFile named, String restOfSentence) {
        warnings.add(WarningJson.at(named.line(), named.description() + " " + restOfSentence));
    }

    /** A link to a page of the old site is an address, and not a download. */
    private static boolean isPageByName(Path file) throws IOException {
        return PAGE_NAME.matcher(file.toString()).matches()
                || FileName.isMarkdown(file.toRealPath().toString());
    }

    private static boolean isTemplate(ReferencedFile named, Path file, Verdict.Passed content) {
        return named.attachment()
                && content.hasFrontMatter()
                && TEMPLATE_NAME.matcher(file.toString()).matches();
    }

    /** An accented letter may be one character in the text and two on disk, or the reverse. */
    private Optional<Path> find(String reference) {
        return findAsSpelled(reference)
                .or(() -> findAsSpelled(Normalizer.normalize(reference, Normalizer.Form.NFD)))
                .or(() -> findAsSpelled(Normalizer.normalize(reference, Normalizer.Form.NFC)));
    }

    private Optional<Path> findAsSpelled(String reference) {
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

    private static String digestOf(Verdict.Passed content) throws IOException {
        Digest.Running digest = new Digest.Running();
        try (InputStream in = content.open()) {
            for (byte[] block = in.readNBytes(BLOCK_BYTES); block.length > 0; block = in.readNBytes(BLOCK_BYTES)) {
                digest.add(block);
            }
        }
        return digest.finish();
    }
}
