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
import java.time.LocalTime;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.links.LinkCheck;
import org.devlog.application.authoring.series.SeriesWriting;
import org.devlog.application.reading.Site;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.format.Warning;

/** Serves the console's lists of posts, series and broken links. */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class OverviewController {
    private static final int MAX_POSTS_PER_GROUP = 100;

    private final ConsolePages pages;
    private final AuthorView view;
    private final SeriesWriting seriesWriting;
    private final LinkCheck links;
    private final Supplier<Site> site;

    OverviewController(
            ConsolePages pages,
            AuthorView view,
            SeriesWriting seriesWriting,
            LinkCheck links,
            AuthorListener settings) {
        this.pages = pages;
        this.view = view;
        this.seriesWriting = seriesWriting;
        this.links = links;
        this.site = settings.site();
    }

    record Row(long id, String title, String date) {}

    record Group(String name, int count, boolean more, List<Row> posts) {}

    record PostsModel(String find, List<Group> groups) {}

    record SeriesRow(long id, String title, List<Row> posts) {}

    record SeriesModel(List<SeriesRow> all) {}

    record BrokenRow(long id, String title, List<String> warnings) {}

    record LinksModel(List<BrokenRow> posts) {}

    @Get
    HttpResponse<?> posts(HttpRequest<?> request, @QueryValue(defaultValue = "") String find) {
        List<Group> groups = Stream.of(
                        group("Drafts", view.find(Publication.Status.DRAFT, find)),
                        group("Scheduled", view.find(Publication.Status.SCHEDULED, find)),
                        group("Published", view.find(Publication.Status.PUBLISHED, find)),
                        group("Expired", view.find(Publication.Status.EXPIRED, find)))
                .filter(group -> group.count() > 0)
                .toList();
        return pages.render(ConsoleRequest.of(request), "posts", "Posts", new PostsModel(find, groups));
    }

    @Get("/series")
    HttpResponse<?> series(HttpRequest<?> request) {
        Edition edition = view.lastKnown();
        List<SeriesRow> all = edition.series().stream()
                .map(series -> new SeriesRow(
                        series.id(),
                        series.title(),
                        edition.parts(series).stream().map(this::row).toList()))
                .toList();
        return pages.render(ConsoleRequest.of(request), "series", "Series", new SeriesModel(all));
    }

    /** Swaps two parts. The form holds the order that was shown, and "swap" is the position of the upper part. */
    @io.micronaut.http.annotation.Post("/series/{id}")
    HttpResponse<?> reorder(HttpRequest<?> request, long id) {
        ConsoleRequest console = ConsoleRequest.of(request);
        List<String> order = new ArrayList<>(console.form().all("post"));
        int position = console.form().number("swap", 1);
        if (position < order.size()) {
            Collections.swap(order, position - 1, position);
        }
        seriesWriting.reorder(console.author(), String.valueOf(id), order);
        return ConsolePages.redirect("/series#Series" + id);
    }

    @Get("/links")
    HttpResponse<?> links(HttpRequest<?> request) {
        List<BrokenRow> rows = links.reportAll().stream()
                .map(broken -> new BrokenRow(
                        broken.post().id(),
                        broken.post().title(),
                        broken.warnings().stream().map(Warning::message).toList()))
                .toList();
        return pages.render(ConsoleRequest.of(request), "links", "Broken links", new LinksModel(rows));
    }

    private Group group(String name, List<Post> posts) {
        return new Group(
                name,
                posts.size(),
                posts.size() > MAX_POSTS_PER_GROUP,
                posts.stream().limit(MAX_POSTS_PER_GROUP).map(this::row).toList());
    }

    private Row row(Post post) {
        ZonedDateTime date = post.date().atZone(site.get().zone());
        boolean dayOnly = date.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Row(
                post.id(),
                post.title(),
                date.format(dayOnly ? DateTimeFormatter.ISO_LOCAL_DATE : ConsolePages.DATE_AND_TIME));
    }
}
