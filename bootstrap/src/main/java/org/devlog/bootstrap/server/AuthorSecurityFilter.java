package org.devlog.bootstrap.server;

import io.micronaut.context.annotation.Replaces;
import io.micronaut.http.HttpRequest;
import io.micronaut.http.annotation.Filter;
import io.micronaut.http.filter.ConditionalFilter;
import io.micronaut.security.annotation.Secured;
import io.micronaut.security.config.SecurityConfiguration;
import io.micronaut.security.filters.AuthenticationFetcher;
import io.micronaut.security.filters.SecurityFilter;
import io.micronaut.security.rules.SecurityRule;
import io.micronaut.web.router.RouteAttributes;
import io.micronaut.web.router.RouteInfo;
import java.util.Arrays;
import java.util.Collection;
import java.util.Optional;
import org.devlog.adapter.web.PublicSite;

/**
 * Runs Micronaut Security's filter on every request, except those that match a public route. Public routes are open to
 * anyone, so the filter would only slow them.
 */
@Filter(Filter.MATCH_ALL_PATTERN)
@Replaces(SecurityFilter.class)
final class AuthorSecurityFilter extends SecurityFilter implements ConditionalFilter {
    AuthorSecurityFilter(
            Collection<SecurityRule<HttpRequest<?>>> rules,
            Collection<AuthenticationFetcher<HttpRequest<?>>> fetchers,
            SecurityConfiguration configuration) {
        super(rules, fetchers, configuration);
    }

    @Override
    public boolean isEnabled(HttpRequest<?> request) {
        if (request.getSslSession().isPresent()) {
            return true;
        }
        Optional<RouteInfo<?>> route = RouteAttributes.getRouteInfo(request);
        return route.isEmpty() || !isPublic(route.get());
    }

    private static boolean isPublic(RouteInfo<?> route) {
        return Arrays.equals(
                route.getAnnotationMetadata().stringValues(Secured.class), new String[] {PublicSite.ANYONE});
    }
}
