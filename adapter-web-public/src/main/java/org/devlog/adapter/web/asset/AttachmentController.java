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
import java.util.Arrays;
import java.util.List;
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
import org.devlog.application.reading.StoredAttachment;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.post.PostImage;

/** Serves attachments. Everyone gets those that a visible post uses. Those of a draft need its preview link. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class AttachmentController {
    /** Lets the browser's own media player fetch the file, and lets no script run. */
    private static final String MEDIA_POLICY = "default-src 'none'; media-src 'self'; style-src 'unsafe-inline'; "
            + "sandbox allow-same-origin allow-downloads";

    /** Browsers do not open their PDF viewer in a sandbox. The viewer runs outside the site's origin anyway. */
    private static final String PDF_POLICY = "script-src 'none'";

    /** Matches four hex digits, such as {@code 0a3f}. The pattern of a route cannot contain a count in braces. */
    private static final String HEX4 = "[0-9a-f][0-9a-f][0-9a-f][0-9a-f]";

    /** Matches the 32 hex digits of an id. */
    private static final String ID = HEX4 + HEX4 + HEX4 + HEX4 + HEX4 + HEX4 + HEX4 + HEX4;

    private final AnswerRenderer answers;
    private final Reading reading;
    private final Previews previews;

    AttachmentController(AnswerRenderer answers, Reading reading, Previews previews) {
        this.answers = answers;
        this.reading = reading;
        this.previews = previews;
    }

    /** The route takes only real ids, because any other path under {@code /files} may be a post's old address. */
    @Get("/files/{id:" + ID + "}/{+name}")
    CompletableFuture<HttpResponse<?>> file(HttpRequest<?> request, String id, String name) {
        String filename = PostImage.filenameOf(Requests.path(request));
        return answers.uncached(request, RenderQueue.ORDINARY, () -> {
            StoredAttachment attachment =
                    reading.attachment(reading.edition(), id, filename).orElseThrow(() -> Lookup.missing("file", name));
            return answer(request.getHeaders(), attachment, filename);
        });
    }

    @Get("/preview/{token}/files/{id}/{+name}")
    CompletableFuture<HttpResponse<?>> previewFile(HttpRequest<?> request, String token, String id, String name) {
        return answers.uncached(
                request,
                RenderQueue.ORDINARY,
                () -> answer(request.getHeaders(), previews.attachment(token, id), name)
                        .asPreview());
    }

    /** An attachment's id is the digest of its bytes, so it is a strong ETag. */
    private Answer answer(HttpHeaders headers, StoredAttachment attachment, String filename) {
        String etag = '"' + attachment.id() + '"';
        if (!holdsIfMatch(headers, etag)) {
            return refusal(412);
        }
        int size = attachment.bytes();
        Optional<ByteRange> requested = requestedRange(headers, etag, size);
        ByteRange range = requested.orElseGet(() -> new ByteRange(0, size - 1L));
        if (requested.isPresent() && range.length() == 0) {
            return refusal(416).withHeader(HttpHeaders.CONTENT_RANGE, "bytes */" + size);
        }
        String type = Attachment.contentTypeOf(filename);
        boolean isPdf = type.equals("application/pdf");
        boolean isDownload = type.startsWith("application/") && !isPdf;
        Answer answer = Answer.streamed(type, () -> reading.open(attachment, range.first(), range.length()))
                .withHeader(HttpHeaders.CONTENT_LENGTH, String.valueOf(range.length()))
                .withHeader(Answer.CACHE_CONTROL, Answer.CACHE_FOREVER)
                .withHeader(Answer.ETAG, etag)
                .withHeader(HttpHeaders.ACCEPT_RANGES, "bytes")
                .withHeader(HttpHeaders.CONTENT_DISPOSITION, isDownload ? "attachment" : "inline")
                .withHeader(Answer.SECURITY_POLICY, isPdf ? PDF_POLICY : MEDIA_POLICY);
        if (requested.isEmpty()) {
            return answer;
        }
        return answer.withStatus(206)
                .withHeader(HttpHeaders.CONTENT_RANGE, "bytes " + range.first() + "-" + range.last() + "/" + size);
    }

    /** Some browsers resume a download with {@code If-Match}, in place of {@code If-Range}. */
    private static boolean holdsIfMatch(HttpHeaders headers, String etag) {
        List<String> lines = headers.getAll(HttpHeaders.IF_MATCH);
        return lines.isEmpty()
                || lines.stream()
                        .flatMap(line -> Arrays.stream(line.split(",")))
                        .map(String::strip)
                        .anyMatch(wanted -> wanted.equals(etag) || wanted.equals("*"));
    }

    /** A client whose {@code If-Range} is not the ETag has a part of some other file, so it gets the whole file. */
    private static Optional<ByteRange> requestedRange(HttpHeaders headers, String etag, int size) {
        if (!requireNonNullElse(headers.get(HttpHeaders.IF_RANGE), etag).equals(etag)) {
            return Optional.empty();
        }
        return ByteRange.of(requireNonNullElse(headers.get(HttpHeaders.RANGE), ""), size);
    }

    /** A refusal depends on the request's headers, so no cache may give it to another reader. */
    private static Answer refusal(int status) {
        return Answer.of("text/plain", new byte[0]).withStatus(status).withHeader(Answer.CACHE_CONTROL, "no-store");
    }
}
