package org.devlog.application.authoring.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
import org.devlog.format.markdown.Outline;
import org.devlog.format.postfile.ImageFile;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileWriter;
import org.jspecify.annotations.Nullable;

/** Writes the blog as files that a sync reads back. */
public final class Export {
    private final AuthorView view;
    private final ContentReader contents;

    public Export(AuthorView view, ContentReader contents) {
        this.view = view;
        this.contents = contents;
    }

    /**
     * Some of the posts.
     *
     * @param files Markdown by path
     * @param images image ids by path
     * @param next what to ask for next, or null at the end
     */
    public record Page(
            Map<String, String> files,
            Map<String, String> images,
            @Nullable Long next) {}

    /** Returns the posts that follow an id, as many as can be read at once. */
    public Page after(long postId) {
        Edition edition = view.latest();
        List<Post> byId =
                edition.posts().stream().sorted(Comparator.comparing(Post::id)).toList();
        List<List<Post>> groups = ContentReader.groups(
                byId.stream().filter(post -> post.id() > postId).toList());
        if (groups.isEmpty()) {
            return new Page(Map.of(), Map.of(), null);
        }
        List<Post> group = groups.get(0);
        Page page = new Page(
                new LinkedHashMap<>(),
                new LinkedHashMap<>(),
                groups.size() > 1 ? group.get(group.size() - 1).id() : null);
        ExportLayout layout = new ExportLayout(byId);
        for (ContentReader.Full full : contents.read(group)) {
            Post post = full.post();
            Optional<Edition.Place> place = edition.placeOf(post);
            PostFile file = PostFile.of(
                    post,
                    post.addresses().earlier(),
                    place.map(in -> nameOf(in.series(), edition)).orElse(null),
                    place.map(Edition.Place::position).orElse(null),
                    full.markdown());
            page.files()
                    .put(
                            layout.of(post),
                            PostFileWriter.write(file, placeImages(edition, full, layout, page.images())));
        }
        return page;
    }

    /** One post's file, and the ids of its images by their paths. */
    public record OneFile(String text, Map<String, String> images) {}

    /** Writes one revision for a file at this path. Former slugs are left out, since the blog that it is for has them. */
    public OneFile one(Edition edition, Revision revision, String path) {
        Post post = revision.post();
        ContentReader.Full full = contents.read(List.of(post)).get(0);
        String series = Optional.ofNullable(revision.seriesId())
                .map(id ->
                        edition.series(id).map(found -> nameOf(found, edition)).orElse("a deleted series"))
                .orElse(null);
        PostFile file =
                PostFile.of(post, post.addresses().aliases(), series, revision.seriesPosition(), full.markdown());
        Map<String, String> images = new LinkedHashMap<>();
        return new OneFile(
                PostFileWriter.write(file, placeImages(edition, full, new ExportLayout(post, path), images)), images);
    }

    /** Adds a post's images to the page, and returns those that its front matter must list. */
    private static List<ImageFile> placeImages(
            Edition edition, ContentReader.Full full, ExportLayout layout, Map<String, String> placed) {
        Post post = full.post();
        String toTop = "../".repeat(layout.of(post).split("/").length - 1);
        List<ImageFile> listed = new ArrayList<>();
        for (PostImage image :
                Stream.concat(post.images().stream(), namedByAddress(full)).toList()) {
            edition.imageIn(post, SitePath.IMAGES + image.id()).ifPresent(stored -> {
                Optional<String> natural = layout.natural(post, image);
                placed.put(natural.orElse(ExportLayout.shared(stored)), stored.id());
                if (natural.isEmpty()) {
                    listed.add(new ImageFile(
                            toTop + ExportLayout.shared(stored),
                            image.reference(),
                            image.altText(),
                            image.uploaded(),
                            0,
                            stored.isAttachment()));
                }
            });
        }
        return listed;
    }

    /** Finds the images that the text names as {@code /images/…}. The file lists them, so that another blog gets them too. */
    private static Stream<PostImage> namedByAddress(ContentReader.Full full) {
        Post post = full.post();
        if (post.body().imageIds().isEmpty()) {
            return Stream.empty();
        }
        return Markdown.outlineOfStored(full.markdown()).references().stream()
                .map(Outline.Reference::address)
                .distinct()
                .filter(address -> post.imageAt(address).isEmpty())
                .flatMap(address -> Image.idIn(address)
                        .filter(id -> id.length() < 32
                                || post.images().stream()
                                        .noneMatch(own -> own.id().equals(id)))
                        .map(id -> new PostImage(id, address, null, false))
                        .stream());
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
