package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Post;
import io.micronaut.http.annotation.Produces;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.body.RequestBodies;
import org.devlog.application.authoring.history.History;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.reading.Site;

/** Shows a post's revisions in the console, and reverts the post to one of them. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class HistoryPageController {
    private static final int DIFF_HEADER_LINES = 2;

    private final ConsolePages pages;
    private final History history;
    private final Supplier<Site> site;

    HistoryPageController(ConsolePages pages, History history, AuthorListener settings) {
        this.pages = pages;
        this.history = history;
        this.site = settings.site();
    }

    record DiffLine(String text, String kind) {
        static DiffLine of(String line) {
            if (line.startsWith("+")) {
                return new DiffLine(line, "added");
            }
            if (line.startsWith("-")) {
                return new DiffLine(line, "removed");
            }
            return new DiffLine(line, "same");
        }
    }

    record Row(int number, String action, String author, String date) {}

    record HistoryModel(long id, boolean deleted, int shown, List<DiffLine> diff, List<Row> revisions) {}

    @Get("/posts/{id}/history")
    HttpResponse<?> history(HttpRequest<?> request, long id) {
        List<Revision> revisions = new ArrayList<>(history.of(String.valueOf(id)));
        Collections.reverse(revisions);
        Revision latest = revisions.get(0);
        int shown = RequestBodies.query(request).number("revision", latest.number());
        List<DiffLine> diff = history.diff(String.valueOf(id), shown)
                .lines()
                .skip(DIFF_HEADER_LINES)
                .map(DiffLine::of)
                .toList();
        List<Row> rows = revisions.stream().map(this::row).toList();
        HistoryModel model = new HistoryModel(id, latest.post().stamp().deleted(), shown, diff, rows);
        return pages.render(
                ConsoleRequest.of(request),
                "history",
                "History of " + latest.post().title(),
                model);
    }

    @Post("/posts/{id}/revert")
    HttpResponse<?> revert(HttpRequest<?> request, long id) {
        ConsoleRequest console = ConsoleRequest.of(request);
        history.revert(console.author(), String.valueOf(id), console.form().number("revision", 0));
        return ConsolePages.redirect("/posts/" + id + "/history");
    }

    private Row row(Revision revision) {
        ZonedDateTime time =
                revision.post().stamp().updatedAt().atZone(site.get().zone());
        return new Row(
                revision.number(), revision.action(), revision.author(), time.format(ConsolePages.DATE_AND_TIME));
    }
}
