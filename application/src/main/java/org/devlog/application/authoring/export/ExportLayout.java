package org.devlog.application.authoring.export;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.address.FileName;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.postfile.PostPaths;

/** Where each post and image goes in an export. A post keeps its file's path if it can, since links name that. */
final class ExportLayout {
    /** This matches the names that every file system can hold, and that stay inside the folder. */
    private static final Pattern PORTABLE = Pattern.compile("[^.\\\\:*?\"<>|\\p{Cc}][^\\\\:*?\"<>|\\p{Cc}]{0,79}");

    private static final String SHARED_IMAGES = "devlog-images/";

    private final Map<Long, String> posts = new HashMap<>();
    private final Map<String, String> holders = new HashMap<>();

    /** The result depends on the posts alone, so each page of an export sees the same layout. */
    ExportLayout(List<Post> byId) {
        for (Post post : byId) {
            Origin origin = post.origin();
            if (origin != null && suits(post, origin.path()) && claim(origin.path(), "post " + post.id())) {
                posts.put(post.id(), origin.path());
            }
        }
        for (Post post : byId) {
            String path = posts.computeIfAbsent(post.id(), id -> spare(post));
            post.images().forEach(image -> beside(path, image).ifPresent(place -> claim(place, image.id())));
        }
    }

    /** Lays out one post at a path that is given. */
    ExportLayout(Post post, String path) {
        posts.put(post.id(), path);
        post.images().forEach(image -> beside(path, image).ifPresent(place -> claim(place, image.id())));
    }

    String of(Post post) {
        return requireNonNull(posts.get(post.id()));
    }

    /** Returns the path that the text gives for an image, unless that path is unsafe or holds another image. */
    Optional<String> natural(Post post, PostImage image) {
        return beside(of(post), image).filter(place -> image.id().equals(holders.get(key(place))));
    }

    static String shared(Image image) {
        String type = image.original().contentType();
        return SHARED_IMAGES + image.id() + "."
                + (type.startsWith("image/") ? type.substring("image/".length()).replace("+xml", "") : "bin");
    }

    private String spare(Post post) {
        String path = post.slug() + ".md";
        for (int tries = 1; !suits(post, path) || !claim(path, "post " + post.id()); tries++) {
            path = "post-" + post.id() + (tries == 1 ? "" : "-" + tries) + ".md";
        }
        return path;
    }

    private boolean claim(String path, String holder) {
        return holders.putIfAbsent(key(path), holder) == null;
    }

    /** Some file systems do not tell letter cases apart. */
    private static String key(String path) {
        return path.toLowerCase(Locale.ROOT);
    }

    private static boolean suits(Post post, String path) {
        boolean hidden = post.publication().published() && DraftHints.isPrivatePlace(path);
        return isPortable(path) && !hidden && PostPaths.isPost(path.substring(path.lastIndexOf('/') + 1));
    }

    private static boolean isPortable(String path) {
        return Arrays.stream(path.split("/", -1))
                .allMatch(part -> PORTABLE.matcher(part).matches() && PostPaths.isSearched(part, false));
    }

    private static Optional<String> beside(String postPath, PostImage image) {
        String path = postPath.substring(0, postPath.lastIndexOf('/') + 1) + image.reference();
        boolean plain = !image.uploaded()
                && image.altText() == null
                && !FileName.isMarkdown(path)
                && image.filename().contains(".");
        return Optional.of(path).filter(place -> plain && isPortable(place) && !place.startsWith(SHARED_IMAGES));
    }
}
