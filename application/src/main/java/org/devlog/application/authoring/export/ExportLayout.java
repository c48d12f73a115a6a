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
    /** Matches a name that every file system can hold and that stays inside the folder, such as {@code my post.md}. */
    private static final Pattern PORTABLE = Pattern.compile("[^.\\\\:*?\"<>|\\p{Cc}][^\\\\:*?\"<>|\\p{Cc}]{0,79}");

    private static final String SHARED_IMAGES = "devlog-images/";

    private final Map<Long, String> pathByPostId = new HashMap<>();
    private final Map<String, String> ownerByPath = new HashMap<>();

    /** The result depends on the posts alone, so each page of an export sees the same layout. */
    ExportLayout(List<Post> byId) {
        for (Post post : byId) {
            Origin origin = post.origin();
            if (origin != null && isSuitable(post, origin.path()) && claim(origin.path(), "post " + post.id())) {
                pathByPostId.put(post.id(), origin.path());
            }
        }
        for (Post post : byId) {
            String path = pathByPostId.computeIfAbsent(post.id(), id -> freePath(post));
            claimImagePaths(post, path);
        }
    }

    /** Lays out one post at a path that is given. */
    ExportLayout(Post post, String path) {
        pathByPostId.put(post.id(), path);
        claimImagePaths(post, path);
    }

    String pathOf(Post post) {
        return requireNonNull(pathByPostId.get(post.id()));
    }

    /** Returns the path that the text gives for an image, unless that path is unsafe or holds another image. */
    Optional<String> pathAsWritten(Post post, PostImage image) {
        return pathBesidePost(pathOf(post), image).filter(place -> image.id().equals(ownerByPath.get(key(place))));
    }

    /** Returns the path for an image that cannot lie where the text says. */
    static String sharedPath(Image image) {
        String type = image.original().contentType();
        String extension = type.startsWith("image/")
                ? type.substring("image/".length()).replace("+xml", "").replace("x-icon", "ico")
                : "bin";
        return SHARED_IMAGES + image.id() + "." + extension;
    }

    private String freePath(Post post) {
        String path = post.slug() + ".md";
        for (int tries = 1; !isSuitable(post, path) || !claim(path, "post " + post.id()); tries++) {
            path = "post-" + post.id() + (tries == 1 ? "" : "-" + tries) + ".md";
        }
        return path;
    }

    private void claimImagePaths(Post post, String postPath) {
        for (PostImage image : post.images()) {
            pathBesidePost(postPath, image).ifPresent(path -> claim(path, image.id()));
        }
    }

    /** Gives the path to this owner, and returns false if it has an owner already. */
    private boolean claim(String path, String owner) {
        return ownerByPath.putIfAbsent(key(path), owner) == null;
    }

    /** Some file systems do not tell letter cases apart. */
    private static String key(String path) {
        return path.toLowerCase(Locale.ROOT);
    }

    private static boolean isSuitable(Post post, String path) {
        boolean hidden = post.publication().published() && DraftHints.isDraftPath(path);
        return isPortable(path) && !hidden && PostPaths.isPost(path.substring(path.lastIndexOf('/') + 1));
    }

    private static boolean isPortable(String path) {
        return Arrays.stream(path.split("/", -1))
                .allMatch(part -> PORTABLE.matcher(part).matches() && PostPaths.isSearched(part, false));
    }

    private static Optional<String> pathBesidePost(String postPath, PostImage image) {
        String path = postPath.substring(0, postPath.lastIndexOf('/') + 1) + image.reference();
        boolean plain = !image.uploaded()
                && image.altText() == null
                && !FileName.isMarkdown(path)
                && image.filename().contains(".");
        return plain && isPortable(path) && !path.startsWith(SHARED_IMAGES) ? Optional.of(path) : Optional.empty();
    }
}
