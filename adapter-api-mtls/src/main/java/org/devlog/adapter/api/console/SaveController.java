package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Produces;
import io.micronaut.http.cookie.Cookie;
import io.micronaut.scheduling.annotation.ExecuteOn;
import io.micronaut.security.annotation.Secured;
import java.util.function.Supplier;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.api.signin.Sessions;
import org.devlog.adapter.api.signin.SignIn;
import org.devlog.apimodel.Problem;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.authoring.posts.PostWriting;
import org.devlog.application.authoring.posts.WrittenPost;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Site;
import org.devlog.domain.Failure;

/**
 * Saves the editor's form. Whatever goes wrong, the answer is the editor again, holding what was typed. That includes
 * a sign-in that has expired, so this route takes any certificate, and asks for the password beside the text.
 */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SaveController {
    static final String PATH = ConsolePages.HOME + "/save";

    private final EditorPage editor;
    private final Sessions sessions;
    private final PostWriting posts;
    private final AuthorView view;
    private final Supplier<Site> site;

    SaveController(EditorPage editor, Sessions sessions, PostWriting posts, AuthorView view, AuthorListener settings) {
        this.editor = editor;
        this.sessions = sessions;
        this.posts = posts;
        this.view = view;
        this.site = settings.site();
    }

    @io.micronaut.http.annotation.Post("/save")
    @Secured(Roles.CERTIFICATE)
    HttpResponse<?> save(HttpRequest<?> request) {
        ConsoleRequest console = ConsoleRequest.of(request);
        if (console.signedIn()) {
            return store(console);
        }
        return console.form().text("password").isEmpty() ? editor.notAllowed(console) : signInAndStore(console);
    }

    private HttpResponse<?> signInAndStore(ConsoleRequest request) {
        EditorForm form = EditorForm.posted(request.form());
        try {
            Cookie cookie = sessions.begin(
                    request.who(),
                    request.form().text("password"),
                    request.form().text("code"));
            return store(request.afterSignIn()).cookie(cookie);
        } catch (SignIn.Refused refusal) {
            return ConsolePages.refused(editor.unsaved(request, form, String.valueOf(refusal.getMessage())), refusal);
        } catch (Failure.Unavailable e) {
            return editor.unsaved(request, form, e.reason()).status(HttpStatus.SERVICE_UNAVAILABLE);
        }
    }

    private MutableHttpResponse<?> store(ConsoleRequest request) {
        EditorForm form = EditorForm.posted(request.form());
        try {
            PostInput input = form.input(
                    request.form().text("action"),
                    site.get().zone(),
                    view.lastKnown().moment());
            WrittenPost written = form.id().isEmpty()
                    ? posts.create(request.author(), input, null)
                    : posts.change(request.author(), form.id(), input, form::wasMadeFrom);
            return ConsolePages.redirect(
                    "/posts/" + written.post().id() + "?saved=" + (form.id().isEmpty() ? "new" : form.id()));
        } catch (Failure.Stale e) {
            String latest = Lookup.post(view.lastKnown(), form.id()).version();
            return editor.unsaved(
                            request,
                            form.aimedAt(form.id(), latest),
                            "The post was changed elsewhere while you were editing. Look at its history, or save again to put your text in its place.")
                    .status(HttpStatus.PRECONDITION_FAILED);
        } catch (Failure.NotFound e) {
            return editor.unsaved(
                            request,
                            form.aimedAt("", ""),
                            "The post was deleted while you were editing. Save again to make it anew.")
                    .status(HttpStatus.NOT_FOUND);
        } catch (Failure e) {
            return editor.unsaved(request, form, e instanceof Failure.OfField ? "The " + e.reason() + "." : e.reason())
                    .status(Problem.of(e).status());
        }
    }
}
