package org.devlog.adapter.web.asset;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.image.Image;
import org.devlog.domain.post.PostImage;

/** Posts' attachments: to everyone while a visible post uses them, and a draft's through its preview link. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class AttachmentController {
    /** A browser's own player has to fetch the file, and nothing may run. */
    private static final String POLICY =
            "default-src 'none'; media-src 'self'; style-src 'unsafe-inline'; sandbox allow-same-origin allow-downloads";

    /** Browsers do not open their PDF viewer in a sandbox. It runs apart from the site's origin anyway. */
    private static final String PDF_POLICY = "script-src 'none'";

    /** A route's pattern cannot count, so an id's 32 digits are spelled out. */
    private static final String FOUR = "[0-9a-f][0-9a-f][0-9a-f][0-9a-f]";

    private static final String ID = FOUR + FOUR + FOUR + FOUR + FOUR + FOUR + FOUR + FOUR;

    private final AnswerRenderer answers;
    private final Reading reading;
    private final Previews previews;

    AttachmentController(AnswerRenderer answers, Reading reading, Previews previews) {
        this.answers = answers;
        this.reading = reading;
        this.previews = previews;
    }

    /** Any other path under {@code /files} may be a post's old address. */
    @Get("/files/{id:" + ID + "}/{+name}")
    CompletableFuture<HttpResponse<?>> file(HttpRequest<?> request, String id, String name) {
        String filename = PostImage.filenameOf(Requests.after("", request));
        return answers.uncached(
                request,
                RenderQueue.ORDINARY,
                () -> answer(
                                request,
                                reading.edition()
                                        .shownAttachment(id, filename)
                                        .orElseThrow(() -> Lookup.missing("file", name)),
                                filename)
                        .with(Answer.CACHE_CONTROL, Answer.FOREVER));
    }

    @Get("/preview/{token}/files/{id}/{+name}")
    CompletableFuture<HttpResponse<?>> previewed(HttpRequest<?> request, String token, String id, String name) {
        return answers.uncached(
                request,
                RenderQueue.ORDINARY,
                () -> answer(request, previews.image(token, id), name).unlisted());
    }

    /** An address never changes its content, so a range holds whatever {@code If-Range} says. */
    private Answer answer(HttpRequest<?> request, Image file, String filename) {
        int size = file.full().bytes();
        Optional<ByteRange> asked =
                ByteRange.of(requireNonNullElse(request.getHeaders().get(HttpHeaders.RANGE), ""), size);
        ByteRange range = asked.orElseGet(() -> new ByteRange(0, size - 1L));
        if (asked.isPresent() && range.length() == 0) {
            return Answer.of("text/plain", new byte[0]).status(416).with(HttpHeaders.CONTENT_RANGE, "bytes */" + size);
        }
        String type = Attachment.contentTypeOf(filename);
        Answer whole = Answer.streamed(type, () -> reading.open(file, file.full(), range.first(), range.length()))
                .with(HttpHeaders.CONTENT_LENGTH, String.valueOf(range.length()))
                .with(HttpHeaders.ACCEPT_RANGES, "bytes")
                .with(HttpHeaders.CONTENT_DISPOSITION, type.matches("application/(?!pdf).*") ? "attachment" : "inline")
                .with(Answer.POLICY, type.equals("application/pdf") ? PDF_POLICY : POLICY);
        return asked.isEmpty()
                ? whole
                : whole.status(206)
                        .with(HttpHeaders.CONTENT_RANGE, "bytes " + range.first() + "-" + range.last() + "/" + size);
    }
}
