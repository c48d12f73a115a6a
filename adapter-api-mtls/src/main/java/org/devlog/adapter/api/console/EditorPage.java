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

    /** What the page says above the form. {@code saved} is the key of the browser's spare copy, which can now go. */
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
            List<Attached> images) {}

    /** An image or another file that the post uses. Only an image has a thumbnail. */
    record Attached(String id, String name, boolean image) {}

    MutableHttpResponse<?> render(ConsoleRequest request, EditorForm form, Notes notes) {
        Edition edition = view.lastKnown();
        Optional<Post> post =
                Ids.parse(form.id()).filter(any -> request.signedIn()).flatMap(edition::post);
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
                post.map(found -> attached(edition, found)).orElse(List.of()));
        return pages.render(request, "editor", form.id().isEmpty() ? "New post" : "Edit", model);
    }

    MutableHttpResponse<?> unsaved(ConsoleRequest request, EditorForm form, String why) {
        return render(request, form, new Notes("Not saved. " + why, null, List.of()));
    }

    /** Gives the text back after a save whose token or sign-in was out of date. */
    MutableHttpResponse<?> notAllowed(ConsoleRequest request) {
        String why = request.signedIn()
                ? "The form was out of date. Save again."
                : "Your sign-in has expired. Sign in here to save.";
        return unsaved(
                        request,
                        EditorForm.posted(request.form()),
                        reading.outage().orElse(why))
                .status(HttpStatus.FORBIDDEN);
    }

    private static List<Attached> attached(Edition edition, Post post) {
        return post.imageIds().stream()
                .distinct()
                .flatMap(id -> edition.shownImage(id).stream())
                .map(image -> new Attached(
                        image.id(),
                        post.images().stream()
                                .filter(own -> own.id().equals(image.id()))
                                .map(PostImage::filename)
                                .findFirst()
                                .orElse(Text.cut(image.id(), 8)),
                        !image.isAttachment()))
                .toList();
    }

    private String url(Post post, Publication.Status status) {
        return status == Publication.Status.PUBLISHED
                ? site.get().url() + post.path()
                : previews.link(post, Duration.ofDays(1)).url();
    }
}
