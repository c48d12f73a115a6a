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
import org.devlog.adapter.web.PublicSite;

/** Micronaut Security's filter, for every request but those that a public route has matched. Those are open to anyone, and it would only slow them. */
@Filter(Filter.MATCH_ALL_PATTERN)
@Replaces(SecurityFilter.class)
final class AuthorsSecurityFilter extends SecurityFilter implements ConditionalFilter {
    AuthorsSecurityFilter(
            Collection<SecurityRule<HttpRequest<?>>> rules,
            Collection<AuthenticationFetcher<HttpRequest<?>>> fetchers,
            SecurityConfiguration configuration) {
        super(rules, fetchers, configuration);
    }

    @Override
    public boolean isEnabled(HttpRequest<?> request) {
        return request.getSslSession().isPresent()
                || RouteAttributes.getRouteInfo(request)
                        .filter(AuthorsSecurityFilter::isPublic)
                        .isEmpty();
    }

    private static boolean isPublic(RouteInfo<?> route) {
        return Arrays.equals(
                route.getAnnotationMetadata().stringValues(Secured.class), new String[] {PublicSite.ANYONE});
    }
}
