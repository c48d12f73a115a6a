package org.devlog.adapter.api.access;

import static java.util.Objects.requireNonNullElse;

import io.micronaut.core.annotation.Order;
import io.micronaut.http.HttpHeaders;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.HttpResponse;
import io.micronaut.http.MediaType;
import io.micronaut.http.MutableHttpResponse;
import io.micronaut.http.annotation.RequestFilter;
import io.micronaut.http.annotation.ResponseFilter;
import io.micronaut.http.annotation.ServerFilter;
import java.security.Principal;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Replies;
import org.devlog.apimodel.Problem;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** What holds for the whole of the author's listener: no cross-site requests, no caching, and a log of every write. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(0)
final class ListenerFilter {
    private static final Logger LOG = LoggerFactory.getLogger("audit");
    private static final String POLICY =
            "default-src 'self'; img-src 'self' https: data:; media-src 'self' https:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /** The editor cannot know what its preview will need. The renderer frames only the hosts that are allowed. */
    private static final String EDITOR_POLICY = POLICY + "; style-src 'self' 'unsafe-inline'; frame-src https:";

    private static final Pattern EDITOR = Pattern.compile("/console/(?:new|save|posts/[^/]+)");

    /** These are POSTs only because they have a body. */
    private static final Set<String> NOT_WRITES = Set.of("/console/render", "/api/images/missing");

    /** A browser presents its certificate to any page that asks, so the page has to be one of ours. */
    @RequestFilter
    @Nullable
    HttpResponse<?> refuseCrossSite(HttpRequest<?> request) {
        String site = requireNonNullElse(request.getHeaders().get("Sec-Fetch-Site"), "none");
        String origin = request.getHeaders().get(HttpHeaders.ORIGIN);
        boolean ours = Set.of("none", "same-origin").contains(site)
                && (origin == null
                        || origin.equals("https://" + request.getHeaders().get(HttpHeaders.HOST)));
        return ours || !isOurs(request)
                ? null
                : Replies.problem(new Problem(
                        403, "Requests from other sites are refused. Type the address, or use a bookmark."));
    }

    @ResponseFilter
    void finish(HttpRequest<?> request, MutableHttpResponse<?> response) {
        if (!isOurs(request)) {
            return;
        }
        boolean page = response.getContentType()
                .filter(type -> type.getName().equals(MediaType.TEXT_HTML))
                .isPresent();
        response.header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header(
                        "Content-Security-Policy",
                        page ? pagePolicy(request) : "default-src 'none'; style-src 'unsafe-inline'; sandbox");
        if (request.getMethod().permitsRequestBody() && !NOT_WRITES.contains(request.getPath())) {
            LOG.atInfo()
                    .addKeyValue(
                            "request_id",
                            request.getAttribute(AuthorListener.REQUEST_ID).orElse("-"))
                    .log(
                            "{} {} {} by {}",
                            request.getMethodName(),
                            Text.cut(request.getPath(), 300),
                            response.code(),
                            request.getUserPrincipal().map(Principal::getName).orElse("a refused client"));
        }
    }

    private static String pagePolicy(HttpRequest<?> request) {
        return EDITOR.matcher(request.getPath()).matches() ? EDITOR_POLICY : POLICY;
    }

    private static boolean isOurs(HttpRequest<?> request) {
        return request.getSslSession().isPresent();
    }
}
