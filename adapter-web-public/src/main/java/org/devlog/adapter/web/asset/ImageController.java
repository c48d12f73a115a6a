package org.devlog.adapter.web.asset;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.concurrent.CompletableFuture;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.adapter.web.cache.RenderQueue;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.Previews;
import org.devlog.application.reading.Reading;
import org.devlog.application.storage.BlogReader;
import org.devlog.domain.image.Image;
import org.jspecify.annotations.Nullable;

/** Serves images. Everyone gets those that a visible post uses. Those of a draft need its preview link. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class ImageController {
    private final AnswerRenderer answers;
    private final Reading reading;
    private final Previews previews;

    ImageController(AnswerRenderer answers, Reading reading, Previews previews) {
        this.answers = answers;
        this.reading = reading;
        this.previews = previews;
    }

    @Get("/images/{id}{/size}")
    CompletableFuture<HttpResponse<?>> image(HttpRequest<?> request, String id, @Nullable String size) {
        return answers.cached(request, blog -> {
            Image image = blog.ask(edition -> edition.shownImage(id)).orElseThrow(() -> Lookup.missing("image", id));
            return answer(image, size).withHeader(Answer.CACHE_CONTROL, Answer.CACHE_FOREVER);
        });
    }

    @Get("/preview/{token}/images/{id}{/size}")
    CompletableFuture<HttpResponse<?>> previewImage(
            HttpRequest<?> request, String token, String id, @Nullable String size) {
        return answers.uncached(
                request,
                RenderQueue.ORDINARY,
                () -> answer(previews.image(token, id), size).asPreview());
    }

    private Answer answer(Image image, @Nullable String size) {
        Image.Rendition rendition = image.served(requireNonNullElse(size, Image.FULL))
                .orElseThrow(() -> Lookup.missing("size", String.valueOf(size)));
        if (rendition.bytes() > BlogReader.PIECE_BYTES) {
            return Answer.streamed(rendition.contentType(), () -> reading.open(image, rendition))
                    .withHeader("Content-Length", String.valueOf(rendition.bytes()))
                    .withHeader(Answer.ETAG, '"' + image.id() + "-" + rendition.bytes() + '"');
        }
        try (InputStream bytes = reading.open(image, rendition)) {
            return Answer.of(rendition.contentType(), bytes.readNBytes(rendition.bytes()));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
