package org.devlog.adapter.api.console;

import io.micronaut.http.HttpStatus;
import io.micronaut.http.MutableHttpResponse;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.posts.Previewing;
import org.devlog.application.reading.Reading;
import org.devlog.application.reading.Site;
import org.devlog.domain.Text;
import org.devlog.domain.address.Ids;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Origin;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.PostImage;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;
import org.jspecify.annotations.Nullable;

/** Renders the editor. A request that is not signed in gets back what it sent, and nothing of the stored post. */
@Singleton
final class EditorPage {
    private final ConsolePages pages;
    private final AuthorView view;
    private final Previewing previews;
    private final Reading reading;
    private final Supplier<Site> site;

    EditorPage(ConsolePages pages, AuthorView view, Previewing previews, Reading reading, AuthorListener settings) {
        this.pages = pages;
        this.view = view;
        this.previews = previews;
        this.reading = reading;
        this.site = settings.site();
    }

    /**
     * The messages that the page shows beside the form.
     *
     * @param saved after a save, the key of the browser's copy of the unsaved text, which the script then deletes
     */
    record Notes(@Nullable String problem, @Nullable String saved, List<String> warnings) {
        static final Notes NONE = new Notes(null, null, List.of());
    }

    record EditorModel(
            EditorForm form,
            Notes notes,
            String zone,
            String status,
            @Nullable String url,
            @Nullable String file,
            List<String> allSeries,
            List<UsedFile> images) {}

    /** An image or another file that the post uses. Only an image has a thumbnail. */
    record UsedFile(String id, String name, boolean image) {}

    MutableHttpResponse<?> render(ConsoleRequest request, EditorForm form, Notes notes) {
        Edition edition = view.lastKnown();
        Optional<Post> post = request.signedIn() ? Ids.parse(form.id()).flatMap(edition::post) : Optional.empty();
        Publication.Status status =
                post.map(found -> found.statusAt(edition.moment())).orElse(Publication.Status.DRAFT);
        EditorModel model = new EditorModel(
                form,
                notes,
                site.get().zone().getId(),
                status.name().toLowerCase(Locale.ROOT),
                post.map(found -> url(found, status)).orElse(null),
                post.map(Post::origin).map(Origin::path).orElse(null),
                request.signedIn()
                        ? edition.series().stream().map(Series::title).toList()
                        : List.of(),
                post.map(found -> usedFiles(edition, found)).orElse(List.of()));
        return pages.render(request, "editor", form.id().isEmpty() ? "New post" : "Edit", model);
    }

    MutableHttpResponse<?> renderUnsaved(ConsoleRequest request, EditorForm form, String reason) {
        return render(request, form, new Notes("Not saved. " + reason, null, List.of()));
    }

    /** Shows the typed text again after a save whose token or sign-in was out of date. */
    MutableHttpResponse<?> renderForbidden(ConsoleRequest request) {
        String reason = request.signedIn()
                ? "The form was out of date. Save again."
                : "Your sign-in has expired. Sign in here to save.";
        return renderUnsaved(
                        request,
                        EditorForm.parse(request.form()),
                        reading.outage().orElse(reason))
                .status(HttpStatus.FORBIDDEN);
    }

    private static List<UsedFile> usedFiles(Edition edition, Post post) {
        return post.imageIds().stream()
                .distinct()
                .flatMap(id -> edition.shownImage(id).stream())
                .map(image -> new UsedFile(image.id(), fileName(post, image.id()), !image.isAttachment()))
                .toList();
    }

    /** An image that was pasted into the editor has no file name, so the start of its id is shown. */
    private static String fileName(Post post, String imageId) {
        for (PostImage image : post.images()) {
            if (image.id().equals(imageId)) {
                return image.filename();
            }
        }
        return Text.cut(imageId, 8);
    }

    /** Returns the public address, or a preview link while readers cannot see the post. */
    private String url(Post post, Publication.Status status) {
        return status == Publication.Status.PUBLISHED
                ? site.get().url() + post.path()
                : previews.link(post, Duration.ofDays(1)).url();
    }
}
