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
import org.devlog.format.markdown.Outline;
import org.devlog.format.text.TextDecoding;

/** Finds the local images and attachments that a post file names. */
public final class NamedFiles {
    private static final Pattern IMAGE_NAME =
            Pattern.compile("\\.(?:jpe?g|png|gif|webp|svg)\\b", Pattern.CASE_INSENSITIVE);
    private static final Pattern OTHER_IMAGE_NAME = Pattern.compile(".*\\.(?:avif|heic)", Pattern.CASE_INSENSITIVE);
    private static final List<String> SIGNS_OF_IMAGES =
            List.of("![", "<img", "srcset", ".jpg", ".jpeg", ".png", ".gif", ".webp", ".svg");
    private static final Pattern ADDRESS = Pattern.compile(
            "(?:]\\(|]:|(?:src|href|data|poster)\\s*+=)\\s*+[\"'<]?([^\\s\"')>]++)", Pattern.CASE_INSENSITIVE);
    private static final List<String> SIGNS_OF_COVERS = List.of("image", "cover", "banner", "thumbnail");

    private NamedFiles() {}

    /**
     * Lists them, with the images that the first release also sent ahead of the others, since a file's fingerprint follows
     * this order. Most files name none, and are not parsed at all.
     */
    public static List<ImageFile> in(String text) {
        int end = FrontMatter.endIn(text);
        List<ImageFile> listed = text.lastIndexOf(PostFileReader.IMAGES_KEY, end) < 0
                ? List.of()
                : FrontMatter.read(text).take(PostFileReader.IMAGES_KEY).stream()
                        .flatMap(FrontMatterKey::items)
                        .map(NamedFiles::listed)
                        .toList();
        int offset = TextDecoding.lineAt(text, end) - 1;
        Map<String, ImageFile> named = new LinkedHashMap<>();
        (mayNameAny(text) ? Markdown.references(text.substring(end)) : List.<Outline.Reference>of())
                .stream()
                        .sorted(Comparator.comparing(found -> !isShownOrLinkedImage(found)))
                        .flatMap(found -> fileOf(found, offset).stream())
                        .forEach(file -> named.putIfAbsent(file.reference(), file));
        cover(text, end).ifPresent(file -> named.putIfAbsent(file.reference(), file));
        listed.forEach(file -> named.remove(file.reference()));
        return Stream.concat(listed.stream(), named.values().stream()).toList();
    }

    private static boolean mayNameAny(String text) {
        return SIGNS_OF_IMAGES.stream().anyMatch(text.toLowerCase(Locale.ROOT)::contains)
                || ADDRESS.matcher(text).results().anyMatch(address -> mayBeAttachment(address.group(1)));
    }

    /** An address from the top of the site that has no extension is a page's. */
    private static boolean mayBeAttachment(String address) {
        String path = PostImage.referenceOf(address);
        return !Link.leadsElsewhere(address)
                && !path.isEmpty()
                && !path.endsWith("/")
                && !FileName.isMarkdown(path)
                && (!path.startsWith("/") || PostImage.filenameOf(path).contains("."));
    }

    private static boolean isShownOrLinkedImage(Outline.Reference found) {
        return found.use() == Outline.Use.IMAGE
                || (found.use() == Outline.Use.LINK
                        && IMAGE_NAME
                                .matcher(PostImage.referenceOf(found.address()))
                                .find());
    }

    private static Optional<ImageFile> fileOf(Outline.Reference found, int offset) {
        String reference = PostImage.referenceOf(found.address());
        boolean image = (found.use() == Outline.Use.IMAGE && !Attachment.isKnownKind(reference))
                || IMAGE_NAME.matcher(reference).find()
                || OTHER_IMAGE_NAME.matcher(reference).matches();
        return Optional.of(new ImageFile(reference, reference, null, false, offset + found.line(), !image))
                .filter(file -> image || mayBeAttachment(found.address()));
    }

    /** Front matter that cannot be read names no cover. The server says what is wrong with it. */
    private static Optional<ImageFile> cover(String text, int end) {
        try {
            boolean likely =
                    SIGNS_OF_COVERS.stream().anyMatch(text.substring(0, end).toLowerCase(Locale.ROOT)::contains);
            return new Presentation(likely ? FrontMatter.read(text).rest() : "")
                    .cover()
                    .map(Presentation.Cover::address)
                    .filter(address -> !Link.leadsElsewhere(address))
                    .map(PostImage::referenceOf)
                    .map(reference -> new ImageFile(reference, reference, null, false, 0, false));
        } catch (Failure.Unreadable e) {
            return Optional.empty();
        }
    }

    /** An export gives the ending ".bin" to whatever is not an image. */
    private static ImageFile listed(FrontMatterKey key) {
        String file = key.text("file").orElseThrow(() -> key.problem("needs a file for each image"));
        return new ImageFile(
                file,
                key.text("as").orElse(file),
                key.text("alt").orElse(null),
                key.text("uploaded").isPresent(),
                key.entry().line(),
                file.endsWith(".bin"));
    }
}
