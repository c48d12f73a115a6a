package org.devlog.adapter.web.asset;

import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.annotation.Controller;
import io.micronaut.http.annotation.Get;
import io.micronaut.http.annotation.Produces;
import io.micronaut.security.annotation.Secured;
import java.util.concurrent.CompletableFuture;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.adapter.web.cache.AnswerRenderer;
import org.devlog.application.reading.Lookup;
import org.devlog.application.reading.PostAssets;

/** Serves {@link Assets}. */
@Controller(port = PublicSite.PORT)
@Secured(PublicSite.ANYONE)
@Produces(MediaType.ALL)
final class AssetController {
    private final AnswerRenderer answers;
    private final Assets assets;

    AssetController(AnswerRenderer answers, Assets assets) {
        this.answers = answers;
        this.assets = assets;
    }

    /**
     * A request with a wrong digest still gets the file, but browsers must not cache it for good. The page that links
     * to it may come from an instance that runs a newer release.
     */
    @Get("/assets/{digest}/{+name}")
    CompletableFuture<HttpResponse<?>> asset(HttpRequest<?> request, String digest, String name) {
        return answers.cached(request, blog -> {
            PostAssets.Asset asset = assets.find(digest.equals("site") ? Assets.OWNERS + name : name)
                    .orElseThrow(() -> Lookup.missing("file", name));
            return asset.digest().equals(digest)
                    ? answer(asset).withHeader(Answer.CACHE_CONTROL, Answer.CACHE_FOREVER)
                    : answer(asset);
        });
    }

    @Get("/favicon.ico")
    CompletableFuture<HttpResponse<?>> icon(HttpRequest<?> request) {
        return answers.cached(request, blog -> answer(assets.iconFile()));
    }

    private static Answer answer(PostAssets.Asset asset) {
        return Answer.of(asset.contentType(), asset.bytes());
    }
}
