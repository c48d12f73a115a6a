package org.devlog.application.authoring.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.storage.ContentReader;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.series.Series;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.Outline;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileWriter;
import org.devlog.format.postfile.ReferencedFile;
import org.jspecify.annotations.Nullable;

/** Writes the blog as files that a sync reads back. */
public final class Export {
    private static final int DIGEST_LENGTH = 32;
    private final AuthorView view;
    private final ContentReader contents;

    public Export(AuthorView view, ContentReader contents) {
        this.view = view;
        this.contents = contents;
    }

    /**
     * One page of an export.
     *
     * @param files Markdown by path
     * @param images the ids of images and attachments, by path
     * @param attachments the ids among those that are of attachments
     * @param next the post id to pass to {@link #after} for the next page, or null on the last page
     */
    public record Page(
            Map<String, String> files,
            Map<String, String> images,
            Set<String> attachments,
            @Nullable Long next) {}

    /** Returns the posts that follow an id, as many as can be read at once. */
    public Page after(long postId) {
        Edition edition = view.latest();
        List<Post> byId =
                edition.posts().stream().sorted(Comparator.comparing(Post::id)).toList();
        List<List<Post>> groups = ContentReader.groups(
                byId.stream().filter(post -> post.id() > postId).toList());
        if (groups.isEmpty()) {
            return new Page(Map.of(), Map.of(), Set.of(), null);
        }
        List<Post> group = groups.get(0);
        Page page = new Page(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                new TreeSet<>(),
                groups.size() > 1 ? group.get(group.size() - 1).id() : null);
        ExportLayout layout = new ExportLayout(byId);
        for (ContentReader.PostWithMarkdown text : contents.read(group)) {
            Post post = text.post();
            Optional<Edition.Place> place = edition.placeOf(post);
            PostFile file = PostFile.of(
                    post,
                    post.addresses().earlier(),
                    place.map(found -> nameOf(found.series(), edition)).orElse(null),
                    place.map(Edition.Place::position).orElse(null),
                    text.markdown());
            page.files()
                    .put(
                            layout.pathOf(post),
                            PostFileWriter.write(file, placeImages(edition, text, layout, page.images())));
            post.imageIds().stream()
                    .flatMap(id -> edition.imageIn(post, SitePath.IMAGES + id).stream())
                    .filter(Image::isAttachment)
                    .forEach(attachment -> page.attachments().add(attachment.id()));
        }
        return page;
    }

    /** One post's file, and the ids of its images by their paths. */
    public record OneFile(String text, Map<String, String> images) {}

    /**
     * Writes one revision as a file at this path, for {@code pull}. Former slugs are left out, because the file goes
     * back to the same blog, which has them.
     */
    public OneFile revisionFile(Edition edition, Revision revision, String path) {
        Post post = revision.post();
        ContentReader.PostWithMarkdown text = contents.read(List.of(post)).get(0);
        Long seriesId = revision.seriesId();
        String series = seriesId == null
                ? null
                : edition.series(seriesId).map(found -> nameOf(found, edition)).orElse("a deleted series");
        PostFile file =
                PostFile.of(post, post.addresses().aliases(), series, revision.seriesPosition(), text.markdown());
        Map<String, String> images = new LinkedHashMap<>();
        return new OneFile(
                PostFileWriter.write(file, placeImages(edition, text, new ExportLayout(post, path), images)), images);
    }

    /** Adds a post's images to the page, and returns those that its front matter must list. */
    private static List<ReferencedFile> placeImages(
            Edition edition, ContentReader.PostWithMarkdown text, ExportLayout layout, Map<String, String> placed) {
        Post post = text.post();
        String pathToRoot = "../".repeat(layout.pathOf(post).split("/").length - 1);
        List<ReferencedFile> listed = new ArrayList<>();
        for (PostImage image :
                Stream.concat(post.images().stream(), namedByAddress(text)).toList()) {
            Image stored = edition.imageIn(post, SitePath.IMAGES + image.id()).orElse(null);
            if (stored == null) {
                continue;
            }
            Optional<String> asWritten = layout.pathAsWritten(post, image);
            placed.put(asWritten.orElse(ExportLayout.sharedPath(stored)), stored.id());
            if (asWritten.isEmpty()) {
                listed.add(new ReferencedFile(
                        pathToRoot + ExportLayout.sharedPath(stored),
                        image.reference(),
                        image.altText(),
                        image.uploaded(),
                        0,
                        stored.isAttachment()));
            }
        }
        return listed;
    }

    /**
     * Finds the images that the text names as {@code /images/…}. The file lists them, so that another blog gets them
     * too.
     */
    private static Stream<PostImage> namedByAddress(ContentReader.PostWithMarkdown text) {
        Post post = text.post();
        if (post.body().imageIds().isEmpty()) {
            return Stream.empty();
        }
        return Markdown.outlineOfStored(text.markdown()).references().stream()
                .map(Outline.Reference::address)
                .distinct()
                .filter(address -> post.imageAt(address).isEmpty())
                .flatMap(address -> Image.idIn(address)
                        .filter(id -> needsOwnEntry(post, id))
                        .map(id -> new PostImage(id, address, null, false))
                        .stream());
    }

    /**
     * An old blog's image has a number for its id, and would get another id in a new blog. So it needs an entry for its
     * address even if the post has it under a file name too.
     */
    private static boolean needsOwnEntry(Post post, String imageId) {
        boolean isNumber = imageId.length() < DIGEST_LENGTH;
        return isNumber || post.images().stream().noneMatch(image -> image.id().equals(imageId));
    }

    /** The title reads better, but only the slug is sure to name one series. */
    private static String nameOf(Series series, Edition edition) {
        boolean unique = edition.series().stream()
                        .filter(other -> other.title().equalsIgnoreCase(series.title())
                                || other.slug().value().equals(series.title()))
                        .count()
                == 1;
        return unique ? series.title() : series.slug().value();
    }
}
