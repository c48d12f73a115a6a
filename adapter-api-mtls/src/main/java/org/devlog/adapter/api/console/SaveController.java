package org.devlog.adapter.api.console;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.HttpStatus;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.Consumes;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Post;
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
 * Saves the editor's form. If anything goes wrong, the answer is the editor again, with the text that was typed. This
 * is also true when the sign-in has expired. So this route accepts any valid certificate, and the editor then asks for
 * the password above the text.
 */
@Controller(value = ConsolePages.HOME, port = AuthorListener.PORT)
@Secured(Roles.SIGNED_IN)
@ExecuteOn(AuthorListener.THREADS)
@Consumes(MediaType.ALL)
@Produces(MediaType.ALL)
final class SaveController {
    static final String PATH = ConsolePages.HOME + "/save";

    private static final String CHANGED_ELSEWHERE = "The post was changed elsewhere while you were editing. "
            + "Look at its history, or save again to replace that change with your text.";
    private static final String DELETED_ELSEWHERE =
            "The post was deleted while you were editing. Save again to create it as a new post.";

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

    @Post("/save")
    @Secured(Roles.CERTIFICATE)
    HttpResponse<?> save(HttpRequest<?> request) {
        ConsoleRequest console = ConsoleRequest.of(request);
        if (console.signedIn()) {
            return store(console);
        }
        return console.form().text("password").isEmpty() ? editor.renderForbidden(console) : signInAndStore(console);
    }

    private HttpResponse<?> signInAndStore(ConsoleRequest request) {
        EditorForm form = EditorForm.parse(request.form());
        try {
            Cookie cookie = sessions.begin(
                    request.client(),
                    request.form().text("password"),
                    request.form().text("code"));
            return store(request.afterSignIn()).cookie(cookie);
        } catch (SignIn.Refused refusal) {
            return ConsolePages.withRefusalStatus(
                    editor.renderUnsaved(request, form, String.valueOf(refusal.getMessage())), refusal);
        } catch (Failure.Unavailable e) {
            return editor.renderUnsaved(request, form, e.reason()).status(HttpStatus.SERVICE_UNAVAILABLE);
        }
    }

    private MutableHttpResponse<?> store(ConsoleRequest request) {
        EditorForm form = EditorForm.parse(request.form());
        try {
            PostInput input = form.toInput(
                    request.form().text("action"),
                    site.get().zone(),
                    view.lastKnown().moment());
            WrittenPost written = form.id().isEmpty()
                    ? posts.create(request.author(), input, null)
                    : posts.change(request.author(), form.id(), input, form::wasMadeFrom);
            return ConsolePages.redirect(
                    "/posts/" + written.post().id() + "?saved=" + (form.id().isEmpty() ? "new" : form.id()));
        } catch (Failure.Stale e) {
            String latestVersion = Lookup.post(view.lastKnown(), form.id()).version();
            return editor.renderUnsaved(request, form.withTarget(form.id(), latestVersion), CHANGED_ELSEWHERE)
                    .status(HttpStatus.PRECONDITION_FAILED);
        } catch (Failure.NotFound e) {
            return editor.renderUnsaved(request, form.withTarget("", ""), DELETED_ELSEWHERE)
                    .status(HttpStatus.NOT_FOUND);
        } catch (Failure e) {
            String reason = e instanceof Failure.OfField ? "The " + e.reason() + "." : e.reason();
            return editor.renderUnsaved(request, form, reason)
                    .status(Problem.of(e).status());
        }
    }
}
