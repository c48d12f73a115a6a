package org.devlog.application.authoring.sync;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PrivateContent;
import org.devlog.application.origin.SyncMark;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Presentation;
import org.devlog.format.Warning;
import org.devlog.format.markdown.model.Outline;

/**
 * Decides which images and attachments a stored post has after its file was sent again. A file may be sent without
 * some of them, for example from a clone that lacks them, so those that the text still uses are kept.
 */
final class FilesOfPost {
    private final ParsedFile file;
    private final Post post;
    private final List<PostImage> kept = new ArrayList<>();

    /** The files that the gate holds back, and that stay because an earlier release has published them. */
    private final List<PostImage> publishedEarlier = new ArrayList<>();

    FilesOfPost(ParsedFile file, Post post) {
        this.file = file;
        this.post = post;
        GateReport gate = file.sent().hints().gate();
        List<String> heldBack = gate == null ? List.of() : gate.heldBack();
        boolean fromEarlierRelease = post.publication().published()
                && !post.stamp().deleted()
                && !SyncMark.of(SyncMark.originOf(post)).gated();
        Set<String> unsent = unsentReferences();
        for (PostImage image : post.images()) {
            if (!unsent.contains(image.reference())) {
                continue;
            }
            if (!heldBack.contains(image.reference())) {
                kept.add(image);
            } else if (fromEarlierRelease) {
                kept.add(image);
                publishedEarlier.add(image);
            }
        }
    }

    /** Starts a write that gives the post its files. A private file that is kept stays private. */
    PostInput.Builder input() {
        List<PostImage> images = new ArrayList<>(kept);
        images.addAll(file.sent().images());
        PostInput.Builder input = PostInput.builder().images(images);
        GateReport gate = file.sent().hints().gate();
        if (gate != null) {
            List<String> privateIds =
                    new ArrayList<>(PrivateContent.in(post.extraFrontMatter()).fileIds());
            privateIds.retainAll(kept.stream().map(PostImage::id).toList());
            privateIds.addAll(gate.privateContent().fileIds());
            input.privateContent(
                    new PrivateContent(privateIds, gate.privateContent().includedPaths()));
        }
        return input;
    }

    Origin origin() {
        Origin origin = file.origin();
        return publishedEarlier.isEmpty()
                ? origin
                : SyncMark.of(origin).notGated().in(origin);
    }

    List<Warning> warnings() {
        return publishedEarlier.stream()
                .map(image -> new Warning("The file " + image.reference()
                        + " is still public, because an earlier release published it."
                        + " To withdraw it, run: devlog update " + post.slug() + " --remove-image " + image.id()))
                .toList();
    }

    private Set<String> unsentReferences() {
        Set<String> unsent = new HashSet<>();
        for (Outline.Reference reference : file.content().outline().references()) {
            unsent.add(PostImage.referenceOf(reference.address()));
        }
        String frontMatter = requireNonNullElse(file.input().extraFrontMatter().applyTo(post.extraFrontMatter()), "");
        new Presentation(frontMatter).cover().ifPresent(cover -> unsent.add(PostImage.referenceOf(cover.address())));
        file.sent().images().forEach(image -> unsent.remove(image.reference()));
        return unsent;
    }
}
