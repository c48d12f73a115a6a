package org.devlog.application.authoring.images;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.PurgedFiles;
import org.devlog.application.authoring.Transaction;
import org.devlog.application.authoring.Transactions;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.ImageProcessor;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostReviser;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.reading.Lookup;
import org.devlog.application.storage.ContentReader;
import org.devlog.application.storage.LiveCatalog;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.Text;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.Warning;
import org.devlog.format.secrets.Secret;
import org.devlog.format.secrets.SecretScanner;
import org.devlog.format.text.LinearPattern;
import org.jspecify.annotations.Nullable;

/** Stores images, once each, and gives them to posts. */
public final class ImageLibrary {
    /**
     * Matches an image in Markdown and the line end after it, such as {@code ![alt](a.png "title")}. Group 1 is the
     * address.
     */
    private static final LinearPattern MARKDOWN_IMAGE =
            LinearPattern.compile("!\\[(?:[^]\\\\\\n]|\\\\.)*]\\(<?([^\\s)>]+)[^)\\n]*\\)\\n?");

    private final Transactions transactions;
    private final LiveCatalog live;
    private final BlogWriter store;
    private final ImageProcessor processor;
    private final ContentReader contents;

    public ImageLibrary(
            Transactions transactions,
            LiveCatalog live,
            BlogWriter store,
            ImageProcessor processor,
            ContentReader contents) {
        this.transactions = transactions;
        this.live = live;
        this.store = store;
        this.processor = processor;
        this.contents = contents;
    }

    public Optional<Image> find(String id) {
        return live.snapshot().catalog().image(id);
    }

    public Image get(String id) {
        return find(id).orElseThrow(() -> Lookup.missing("image", id));
    }

    /** Tells which of these images have yet to be uploaded. */
    public List<String> missing(List<String> ids) {
        return ids.stream().filter(id -> find(id).isEmpty()).toList();
    }

    /**
     * Tells which of these fingerprints belong to purged files. A command must not upload the images of such a file.
     */
    public List<String> purged(List<String> fingerprints) {
        return fingerprints.stream()
                .filter(new PurgedFiles(live.snapshot().catalog())::containsDigest)
                .toList();
    }

    public InputStream open(Image image, Image.Rendition rendition) {
        return contents.open(image, rendition);
    }

    /** Stores an image for a post that is about to be sent. Readers cannot see it until a visible post uses it. */
    public Image store(String author, byte[] bytes) {
        Image image = upload(bytes);
        return transactions.write(author, transaction -> add(transaction, image));
    }

    public PostImage attach(
            String author, String postIdOrSlug, byte[] bytes, String filename, @Nullable String altText) {
        // Fail before the upload if there is no such post.
        Lookup.post(transactions.begin(author).edition(), postIdOrSlug);
        PostImage attached =
                new PostImage(Digest.of(bytes), Text.oneLine(filename), Text.blankToNull(altText), true).checked();
        Image image = upload(bytes);
        return transactions.write(author, transaction -> {
            Post post = Lookup.post(transaction.edition(), postIdOrSlug);
            add(transaction, image);
            List<PostImage> images =
                    Stream.concat(post.images().stream(), Stream.of(attached)).toList();
            PostInput input =
                    PostInput.builder().images(images).origin(post.origin()).build();
            new PostReviser(transaction).revise(post, input, "added an image");
            return attached;
        });
    }

    /** Removes an image from a post, by its id or its file's name. The history keeps it until the post is purged. */
    public WrittenPost remove(String author, String postIdOrSlug, String idOrName) {
        return transactions.write(author, transaction -> {
            Post post = Lookup.post(transaction.edition(), postIdOrSlug);
            PostImage image = imageOf(post, idOrName);
            Post next = post.revise(post.withoutImage(image.id()), transaction.now());
            if (image.uploaded()) {
                // An uploaded image is no part of the post's file, so the post does not count as edited.
                next = next.with(next.stamp(), post.origin());
            }
            transaction.save(next, null, "removed an image");
            if (!next.uses(image.id())) {
                return new WrittenPost(next, true, List.of());
            }
            String warning = "The text still shows " + SitePath.IMAGES + image.id() + ", so readers still get it.";
            return new WrittenPost(next, true, List.of(new Warning(warning)));
        });
    }

    /** If several of the post's images match, the last one wins. */
    private static PostImage imageOf(Post post, String idOrName) {
        List<PostImage> matching = post.images().stream()
                .filter(image -> image.id().equals(idOrName) || image.filename().equals(idOrName))
                .toList();
        if (!matching.isEmpty()) {
            return matching.get(matching.size() - 1);
        }
        String names = post.images().stream().map(PostImage::filename).collect(Collectors.joining(", "));
        throw new Failure.NotFound("The post has no image \"" + Text.shorten(Text.oneLine(idOrName), 100) + "\". "
                + (post.images().isEmpty() ? "It has none." : "It has: " + names));
    }

    /** Removes an image from a post, and removes each {@code ![alt](address)} that shows it from the text. */
    public void removeFromPostAndText(String author, long postId, String imageId) {
        transactions.write(author, transaction -> {
            Edition edition = transaction.edition();
            Post post = edition.post(postId)
                    .filter(found -> found.uses(imageId))
                    .orElseThrow(() -> Lookup.missing("image", imageId));
            String markdown = MARKDOWN_IMAGE.matcher(transaction.markdown(post)).replaceEach(match -> {
                Optional<String> shownId = edition.imageIn(post, match.group(1)).map(Image::id);
                return shownId.equals(Optional.of(imageId)) ? "" : match.group();
            });
            PostText text = PostText.of(markdown);
            Post next = post.revise(
                    post.withoutImage(imageId).rewrite(text.body(), post.extraFrontMatter()), transaction.now());
            transaction.save(next, text, "removed an image");
            return next;
        });
    }

    /** Keeps an old blog's image under its number. One that cannot be decoded is kept as a plain download. */
    public Image adopt(String author, String id, byte[] bytes, Consumer<String> report) {
        ImageProcessor.Processed processed;
        try {
            processed = processor.process(bytes);
        } catch (Failure.OfField e) {
            report.accept("Image " + id + " is kept as it was, but cannot be shown: " + e.reason());
            processed = new ImageProcessor.Processed(
                    0, 0, List.of(new ImageProcessor.Encoded(Image.ORIGINAL, "application/octet-stream", 0, bytes)));
        }
        Image image = putPieces(id, processed);
        return transactions.write(author, transaction -> add(transaction, image));
    }

    private Image upload(byte[] bytes) {
        if (bytes.length > Image.LIMIT_BYTES) {
            throw new Failure.TooLarge("image", "is larger than the limit of 20 MiB");
        }
        live.requireStorage();
        Optional<Secret> secret = SecretScanner.scan(bytes);
        if (secret.isPresent()) {
            throw new Failure.Invalid("image", secret.get().reason() + ", so it cannot be published");
        }
        String id = Digest.of(bytes);
        return find(id).orElseGet(() -> putPieces(id, processor.process(bytes)));
    }

    private static Image add(Transaction transaction, Image image) {
        if (transaction.catalog().image(image.id()).isEmpty()) {
            transaction.save(image);
        }
        return image;
    }

    private Image putPieces(String id, ImageProcessor.Processed processed) {
        Pieces.store(
                store,
                processed.renditions().stream().flatMap(encoded -> Pieces.of(id, encoded.name(), 0, encoded.bytes())));
        return new Image(
                id,
                processed.width(),
                processed.height(),
                processed.renditions().stream()
                        .map(encoded -> new Image.Rendition(
                                encoded.name(), encoded.contentType(), encoded.width(), encoded.bytes().length))
                        .toList());
    }
}
