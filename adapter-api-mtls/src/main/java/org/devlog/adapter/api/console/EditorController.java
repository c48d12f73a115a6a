package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.application.authoring.Authoring;
import org.devlog.application.authoring.PostInput;
import org.devlog.application.authoring.Warning;
import org.devlog.application.authoring.Written;
import org.devlog.application.json.Json;
import org.devlog.application.json.Problem;
import org.devlog.application.reading.Find;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.devlog.domain.post.Publication;
import org.devlog.domain.series.Series;

/** The editor. Whatever goes wrong with a save, the answer is the editor again, holding what was typed. */
@Controller(value = Gate.HOME, port = AuthorListener.PORT)
@Secured(AuthorListener.CONSOLE)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class EditorController {
    private final Gate gate;
    private final Authoring authoring;
    private final Previews previews;
    private final Site site;
    private final Clock clock;

    EditorController(Gate gate, Authoring authoring, Previews previews, AuthorListener settings, Clock clock) {
        this.gate = gate;
        this.authoring = authoring;
        this.previews = previews;
        this.site = settings.site();
        this.clock = clock;
    }

    @Get("/new")
    HttpResponse<?> blank(HttpRequest<?> request) {
        return gate.admit(request, visit -> editor(visit, Draft.blank(), new Json()));
    }

    @Get("/posts/{id}")
    HttpResponse<?> open(HttpRequest<?> request, String id) {
        return gate.admit(request, visit -> {
            Edition edition = authoring.live().forAuthor();
            Post post = Find.post(edition, id);
            List<String> warnings = authoring.links().report(List.of(post)).stream()
                    .flatMap(broken -> broken.warnings().stream())
                    .map(Warning::message)
                    .toList();
            Json notes = Json.of("saved", request.getParameters().get("saved")).withAny("warnings", warnings);
            return editor(visit, Draft.of(post, authoring.contents().markdown(post), edition, site.zone()), notes);
        });
    }

    /** After a sign-in has expired, the form comes back with the password and the code beside the text. */
    @io.micronaut.http.annotation.Post("/save")
    HttpResponse<?> save(HttpRequest<?> request) {
        Visit visit = gate.visit(request);
        Draft draft = new Draft(visit.form());
        if (visit.genuine() && visit.session().isPresent()) {
            return store(visit, draft);
        }
        if (!visit.genuine() || visit.form().text("password").isEmpty()) {
            String why = visit.session().isEmpty()
                    ? "Your sign-in has expired. Sign in here to save."
                    : "The form was out of date. Save again.";
            return unsaved(visit, draft, authoring.live().outage().orElse(why)).status(HttpStatus.FORBIDDEN);
        }
        try {
            Cookie cookie = gate.signIn(visit);
            return store(
                            new Visit(
                                    visit.author(),
                                    visit.seal(),
                                    visit.form(),
                                    visit.seal().open(cookie.getValue()),
                                    true),
                            draft)
                    .cookie(cookie);
        } catch (SignIn.Refused refusal) {
            return Gate.refused(unsaved(visit, draft, String.valueOf(refusal.getMessage())), refusal);
        } catch (Failure.Unavailable e) {
            return unsaved(visit, draft, e.reason()).status(HttpStatus.SERVICE_UNAVAILABLE);
        }
    }

    private MutableHttpResponse<?> store(Visit visit, Draft draft) {
        try {
            PostInput input = draft.input(site.zone(), clock.instant());
            Written written = draft.id().isEmpty()
                    ? authoring.posts().create(visit.author(), input, null)
                    : authoring.posts().change(visit.author(), draft.id(), input, draft::wasMadeFrom);
            return Gate.redirect(Gate.HOME + "/posts/" + written.post().id() + "?saved="
                    + (draft.id().isEmpty() ? "new" : draft.id()));
        } catch (Failure.Stale e) {
            int latest =
                    Find.post(authoring.live().forAuthor(), draft.id()).stamp().revision();
            return unsaved(
                            visit,
                            draft.with("revision", latest),
                            "The post was changed elsewhere while you were editing. Look at its history, or save again to put your text in its place.")
                    .status(HttpStatus.PRECONDITION_FAILED);
        } catch (Failure.NotFound e) {
            return unsaved(
                            visit,
                            draft.with("id", ""),
                            "The post was deleted while you were editing. Save again to make it anew.")
                    .status(HttpStatus.NOT_FOUND);
        } catch (Failure e) {
            return unsaved(visit, draft, e instanceof Failure.OfField ? "The " + e.reason() + "." : e.reason())
                    .status(Problem.of(e).status());
        }
    }

    private MutableHttpResponse<?> unsaved(Visit visit, Draft draft, String why) {
        return editor(visit, draft, Json.of("problem", "Not saved. " + why));
    }

    /** A visit that is not signed in gets back what it sent, and nothing of the stored post. */
    private MutableHttpResponse<?> editor(Visit visit, Draft draft, Json model) {
        Edition edition = authoring.live().forAuthor();
        model.with("heading", draft.id().isEmpty() ? "New post" : "Edit")
                .with("draft", draft.model())
                .with("zone", site.zone().getId())
                .with("status", "draft");
        if (visit.session().isPresent()) {
            model.with("allSeries", edition.series().stream().map(Series::title).toList());
            Find.id(draft.id()).flatMap(edition::post).ifPresent(post -> {
                Publication.Status status = post.publication().statusAt(clock.instant());
                String path = status == Publication.Status.PUBLISHED
                        ? post.path()
                        : previews.issue(post, Duration.ofDays(1)).path();
                model.with("status", status.name().toLowerCase(Locale.ROOT)).with("url", site.url() + path);
            });
        }
        return gate.page(visit, "editor", model);
    }
}
