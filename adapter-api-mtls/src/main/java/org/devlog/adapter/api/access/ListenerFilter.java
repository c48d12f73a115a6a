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
import org.devlog.adapter.api.body.JsonResponses;
import org.devlog.apimodel.Problem;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Applies to every request on the author's listener: refuses other sites, sets security headers and logs writes. */
@ServerFilter(ServerFilter.MATCH_ALL_PATTERN)
@Order(0)
final class ListenerFilter {
    private static final Logger LOG = LoggerFactory.getLogger("audit");

    /** The Content Security Policy of the console's pages. */
    private static final String PAGE_POLICY = "default-src 'self'; img-src 'self' https: data:; "
            + "media-src 'self' https:; object-src 'none'; base-uri 'none'; form-action 'self'; frame-ancestors 'none'";

    /**
     * The editor's policy is sent before anything is typed, so it must allow the styles and frames of any preview. The
     * renderer still makes frames only for the hosts that the site allows.
     */
    private static final String EDITOR_POLICY = PAGE_POLICY + "; style-src 'self' 'unsafe-inline'; frame-src https:";

    /** The policy of everything that is not a page, so that no script in an uploaded file can run. */
    private static final String FILE_POLICY = "default-src 'none'; style-src 'unsafe-inline'; sandbox";

    /** Matches the paths that show the editor, such as {@code /console/posts/7}. */
    private static final Pattern EDITOR_PATH = Pattern.compile("/console/(?:new|save|posts/[^/]++)");

    /** These routes change nothing. They use POST only because they have a body. */
    private static final Set<String> NOT_WRITES = Set.of("/console/render", "/api/images/missing");

    /** A browser sends its certificate even when another site's page makes the request, so the origin is checked. */
    @RequestFilter
    @Nullable
    HttpResponse<?> refuseCrossSite(HttpRequest<?> request) {
        if (isOnAuthorListener(request) && isFromAnotherSite(request)) {
            return JsonResponses.problem(
                    new Problem(403, "Requests from other sites are refused. Type the address, or use a bookmark."));
        }
        return null;
    }

    @ResponseFilter
    void addHeadersAndLog(HttpRequest<?> request, MutableHttpResponse<?> response) {
        if (!isOnAuthorListener(request)) {
            return;
        }
        response.header(HttpHeaders.CACHE_CONTROL, "no-store")
                .header("X-Content-Type-Options", "nosniff")
                .header("Referrer-Policy", "same-origin")
                .header("Content-Security-Policy", policyFor(request, response));
        if (request.getMethod().permitsRequestBody() && !NOT_WRITES.contains(request.getPath())) {
            logWrite(request, response);
        }
    }

    private static boolean isFromAnotherSite(HttpRequest<?> request) {
        HttpHeaders headers = request.getHeaders();
        String fetchSite = requireNonNullElse(headers.get("Sec-Fetch-Site"), "none");
        if (!fetchSite.equals("none") && !fetchSite.equals("same-origin")) {
            return true;
        }
        String origin = headers.get(HttpHeaders.ORIGIN);
        return origin != null && !origin.equals("https://" + headers.get(HttpHeaders.HOST));
    }

    private static String policyFor(HttpRequest<?> request, HttpResponse<?> response) {
        String contentType = response.getContentType().map(MediaType::getName).orElse("");
        if (!contentType.equals(MediaType.TEXT_HTML)) {
            return FILE_POLICY;
        }
        return EDITOR_PATH.matcher(request.getPath()).matches() ? EDITOR_POLICY : PAGE_POLICY;
    }

    private static void logWrite(HttpRequest<?> request, HttpResponse<?> response) {
        Object requestId = request.getAttribute(AuthorListener.REQUEST_ID).orElse("-");
        String client = request.getUserPrincipal().map(Principal::getName).orElse("a refused client");
        LOG.atInfo()
                .addKeyValue("request_id", requestId)
                .log(
                        "{} {} {} by {}",
                        request.getMethodName(),
                        Text.cut(request.getPath(), 300),
                        response.code(),
                        client);
    }

    /** Filters run for both listeners. Micronaut handles TLS only for the author's. */
    private static boolean isOnAuthorListener(HttpRequest<?> request) {
        return request.getSslSession().isPresent();
    }
}
