package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.annotation.QueryValue;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.Warning;
import org.devlog.application.authoring.port.Revision;
import org.devlog.application.json.Json;
import org.devlog.application.reading.Params;
import org.devlog.domain.address.Spelling;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;

/** The console's lists: posts, series, revisions and broken links. */
@Controller(value = Gate.HOME, port = AuthorListener.PORT)
@Secured(AuthorListener.CONSOLE)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class OverviewController {
    private static final int MOST_IN_A_GROUP = 100;
    private static final Map<Publication.Status, String> GROUPS = new EnumMap<>(Map.of(
            Publication.Status.DRAFT,
            "Drafts",
            Publication.Status.SCHEDULED,
            "Scheduled",
            Publication.Status.PUBLISHED,
            "Published"));

    private final Gate gate;
    private final Authoring authoring;
    private final DateTimeFormatter times;

    OverviewController(Gate gate, Authoring authoring, AuthorListener settings) {
        this.gate = gate;
        this.authoring = authoring;
        times = DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm", Locale.ROOT)
                .withZone(settings.site().zone());
    }

    @Get
    HttpResponse<?> posts(HttpRequest<?> request, @QueryValue(defaultValue = "") String find) {
        return gate.admit(request, visit -> {
            Edition edition = authoring.live().forAuthor();
            String wanted = Spelling.folded(find.strip());
            List<Post> found = edition.posts().stream()
                    .filter(post -> wanted.isEmpty()
                            || Spelling.folded(post.title() + " " + post.slug()).contains(wanted))
                    .toList();
            List<Json> groups = new ArrayList<>();
            GROUPS.forEach((status, name) -> {
                List<Post> posts = found.stream()
                        .filter(post -> post.publication().statusAt(edition.moment()) == status)
                        .toList();
                groups.add(Json.of("name", name)
                        .with("count", posts.size())
                        .with("more", posts.size() > MOST_IN_A_GROUP)
                        .with(
                                "posts",
                                posts.stream()
                                        .limit(MOST_IN_A_GROUP)
                                        .map(this::row)
                                        .toList()));
            });
            return gate.page(
                    visit,
                    "posts",
                    Json.of("heading", "Posts").with("find", find).with("groups", groups));
        });
    }

    @Get("/series")
    HttpResponse<?> series(HttpRequest<?> request) {
        return gate.admit(request, visit -> {
            Edition edition = authoring.live().forAuthor();
            return gate.page(
                    visit,
                    "series",
                    Json.of("heading", "Series")
                            .withAny(
                                    "all",
                                    edition.series().stream()
                                            .map(one -> Json.of("id", one.id())
                                                    .with("title", one.title())
                                                    .with(
                                                            "posts",
                                                            edition.parts(one).stream()
                                                                    .map(this::row)
                                                                    .toList()))
                                            .toList()));
        });
    }

    /** The form holds the order that was shown, and the button the place that trades with the next. */
    @io.micronaut.http.annotation.Post("/series/{id}")
    HttpResponse<?> reorder(HttpRequest<?> request, long id) {
        return gate.admit(request, visit -> {
            List<String> order = new ArrayList<>(visit.form().all("post"));
            int place = visit.form().number("swap", 1);
            if (place < order.size()) {
                Collections.swap(order, place - 1, place);
            }
            authoring.series().reorder(visit.author(), String.valueOf(id), order);
            return Gate.redirect(Gate.HOME + "/series#Series" + id);
        });
    }

    @Get("/posts/{id}/history")
    HttpResponse<?> history(HttpRequest<?> request, long id) {
        return gate.admit(request, visit -> {
            List<Revision> revisions = new ArrayList<>(authoring.history().of(String.valueOf(id)));
            Collections.reverse(revisions);
            int shown = new Params(request.getParameters().asMap())
                    .number("revision", revisions.get(0).number());
            List<Json> diff = authoring
                    .history()
                    .diff(String.valueOf(id), shown)
                    .lines()
                    .skip(2)
                    .map(line -> Json.of("text", line).with("kind", kindOf(line)))
                    .toList();
            return gate.page(
                    visit,
                    "history",
                    Json.of("heading", "History of " + revisions.get(0).post().title())
                            .with("id", id)
                            .with("shown", shown)
                            .withAny("diff", diff)
                            .with(
                                    "revisions",
                                    revisions.stream()
                                            .map(one -> Json.of("number", one.number())
                                                    .with("action", one.action())
                                                    .with("author", one.author())
                                                    .with(
                                                            "date",
                                                            times.format(one.post()
                                                                    .stamp()
                                                                    .updatedAt())))
                                            .toList()));
        });
    }

    @io.micronaut.http.annotation.Post("/posts/{id}/revert")
    HttpResponse<?> revert(HttpRequest<?> request, long id) {
        return gate.admit(request, visit -> {
            authoring
                    .history()
                    .revert(visit.author(), String.valueOf(id), visit.form().number("revision", 0));
            return Gate.redirect(Gate.HOME + "/posts/" + id + "/history");
        });
    }

    @Get("/links")
    HttpResponse<?> links(HttpRequest<?> request) {
        return gate.admit(
                request,
                visit -> gate.page(
                        visit,
                        "links",
                        Json.of("heading", "Broken links")
                                .withAny(
                                        "posts",
                                        authoring
                                                .links()
                                                .report(authoring
                                                        .live()
                                                        .forAuthor()
                                                        .posts())
                                                .stream()
                                                .map(broken -> row(broken.post())
                                                        .with(
                                                                "warnings",
                                                                broken.warnings().stream()
                                                                        .map(Warning::message)
                                                                        .toList()))
                                                .toList())));
    }

    private Json row(Post post) {
        return Json.of("id", post.id()).with("title", post.title()).with("date", times.format(post.date()));
    }

    private static String kindOf(String diffLine) {
        return diffLine.startsWith("+") ? "added" : diffLine.startsWith("-") ? "removed" : "same";
    }
}
