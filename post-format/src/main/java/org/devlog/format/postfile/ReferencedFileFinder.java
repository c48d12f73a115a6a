package org.devlog.format.postfile;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.link.Link;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Presentation;
import org.devlog.format.frontmatter.FrontMatter;
import org.devlog.format.frontmatter.FrontMatterKey;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.text.TextDecoding;

/** Finds the local images and attachments that a post file refers to. */
public final class ReferencedFileFinder {
    /** Matches the extension of a common image format, as in {@code a.jpg} or {@code a.png@2x}. */
    private static final Pattern IMAGE_NAME =
            Pattern.compile("\\.(?:jpe?g|png|gif|webp|svg)\\b", Pattern.CASE_INSENSITIVE);

    /** Matches the name of an image in a newer format, such as {@code a.heic}. */
    private static final Pattern OTHER_IMAGE_NAME = Pattern.compile(".*\\.(?:avif|heic)", Pattern.CASE_INSENSITIVE);

    private static final List<String> SIGNS_OF_IMAGES =
            List.of("![", "<img", "srcset", ".jpg", ".jpeg", ".png", ".gif", ".webp", ".svg");

    /**
     * Matches the start of anything that may be a link, such as {@code ](a.pdf} or {@code src="a.mp4}. The group is the
     * address.
     */
    private static final Pattern ADDRESS = Pattern.compile(
            "(?:]\\(|]:|(?:src|href|data|poster)\\s*+=)\\s*+[\"'<]?([^\\s\"')>]++)", Pattern.CASE_INSENSITIVE);

    private static final List<String> SIGNS_OF_COVERS = List.of("image", "cover", "banner", "thumbnail");

    private ReferencedFileFinder() {}

    /**
     * Lists the files. The order must not change, because the fingerprint of a post file depends on it: the images that
     * the first release also sent come before the other files.
     */
    public static List<ReferencedFile> find(String text) {
        int bodyStart = FrontMatter.bodyStartIn(text);
        List<ReferencedFile> listed = listedInFrontMatter(text, bodyStart);
        Map<String, ReferencedFile> byReference = new LinkedHashMap<>();
        usedInBody(text, bodyStart).forEach(file -> byReference.putIfAbsent(file.reference(), file));
        cover(text, bodyStart).ifPresent(file -> byReference.putIfAbsent(file.reference(), file));
        listed.forEach(file -> byReference.remove(file.reference()));
        return Stream.concat(listed.stream(), byReference.values().stream()).toList();
    }

    private static List<ReferencedFile> listedInFrontMatter(String text, int bodyStart) {
        if (text.lastIndexOf(PostFileReader.IMAGES_KEY, bodyStart) < 0) {
            return List.of();
        }
        return FrontMatter.read(text).take(PostFileReader.IMAGES_KEY).stream()
                .flatMap(FrontMatterKey::items)
                .map(ReferencedFileFinder::listedFile)
                .toList();
    }

    private static List<ReferencedFile> usedInBody(String text, int bodyStart) {
        if (!mayReferToFiles(text)) {
            return List.of();
        }
        int linesBeforeBody = TextDecoding.lineAt(text, bodyStart) - 1;
        return Markdown.references(text.substring(bodyStart)).stream()
                .sorted(Comparator.comparing(ReferencedFileFinder::isShownOrLinkedImage)
                        .reversed())
                .flatMap(found -> fileOf(found, linesBeforeBody).stream())
                .toList();
    }

    /** A quick check. Most posts refer to no files, and their Markdown then need not be parsed. */
    private static boolean mayReferToFiles(String text) {
        return SIGNS_OF_IMAGES.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)
                || ADDRESS.matcher(text).results().anyMatch(address -> mayBeAttachment(address.group(1)));
    }

    /** An address that starts with a slash and has no extension is the address of a page, not of a file. */
    private static boolean mayBeAttachment(String address) {
        String path = PostImage.referenceOf(address);
        return !Link.leadsElsewhere(address)
                && !path.isEmpty()
                && !path.endsWith("/")
                && !FileName.isMarkdown(path)
                && (!path.startsWith("/") || PostImage.filenameOf(path).contains("."));
    }

    private static boolean isShownOrLinkedImage(Outline.Reference found) {
        if (found.use() == Outline.Use.LINK) {
            return IMAGE_NAME.matcher(PostImage.referenceOf(found.address())).find();
        }
        return found.use() == Outline.Use.IMAGE;
    }

    private static Optional<ReferencedFile> fileOf(Outline.Reference found, int linesBeforeBody) {
        String reference = PostImage.referenceOf(found.address());
        boolean isImage = (found.use() == Outline.Use.IMAGE && !Attachment.isKnownKind(reference))
                || IMAGE_NAME.matcher(reference).find()
                || OTHER_IMAGE_NAME.matcher(reference).matches();
        if (!isImage && !mayBeAttachment(found.address())) {
            return Optional.empty();
        }
        return Optional.of(
                new ReferencedFile(reference, reference, null, false, linesBeforeBody + found.line(), !isImage));
    }

    /** Returns no cover if the front matter cannot be read. The server reports that error when it gets the file. */
    private static Optional<ReferencedFile> cover(String text, int bodyStart) {
        String frontMatter = text.substring(0, bodyStart).toLowerCase(Locale.ROOT);
        if (SIGNS_OF_COVERS.stream().noneMatch(frontMatter::contains)) {
            return Optional.empty();
        }
        try {
            return new Presentation(FrontMatter.read(text).remainingYaml())
                    .cover()
                    .map(Presentation.Cover::address)
                    .filter(address -> !Link.leadsElsewhere(address))
                    .map(PostImage::referenceOf)
                    .map(reference -> new ReferencedFile(reference, reference, null, false, 0, false));
        } catch (Failure.Unreadable e) {
            return Optional.empty();
        }
    }

    /** An export gives the extension ".bin" to every file that is not an image. */
    private static ReferencedFile listedFile(FrontMatterKey key) {
        String file = key.text("file").orElseThrow(() -> key.problem("needs a file for each image"));
        return new ReferencedFile(
                file,
                key.text("as").orElse(file),
                key.text("alt").orElse(null),
                key.text("uploaded").isPresent(),
                key.entry().line(),
                file.endsWith(".bin"));
    }
}
