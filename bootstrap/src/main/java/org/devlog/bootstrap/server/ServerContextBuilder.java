package org.devlog.bootstrap.server;

import io.micronaut.context.ApplicationContext;
import io.micronaut.context.DefaultApplicationContext;
import io.micronaut.context.DefaultApplicationContextBuilder;
import io.micronaut.inject.BeanDefinitionReference;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.devlog.bootstrap.storage.BeanDefinitions;

/** Builds the listeners' context without the beans that they never use, which would slow each start. */
final class ServerContextBuilder extends DefaultApplicationContextBuilder {
    /** Matches the beans of storage, such as {@code io.micronaut.data}. A storage adapter has a context of its own. */
    private static final String STORAGE_BEANS =
            "io.micronaut.(?:data|flyway|transaction)|org.devlog.adapter.(?:persistence|postgres)";

    /** Matches features of Micronaut that Devlog does not use, such as {@code io.micronaut.retry}. */
    private static final String UNUSED_FEATURES =
            "io.micronaut.(?:retry|health|discovery.(?:cloud|config)|scheduling.io|views.(?:turbo|csp|model)"
                    + "|web.router.version|security.(?:endpoints|audit))";

    /**
     * Matches {@code io.micronaut.views.$ViewsFilter}. It would run for every request, and pages do not need it,
     * because they call the renderer themselves.
     */
    private static final String VIEWS_FILTER = "io.micronaut.views.[$]ViewsFilter";

    /** Matches any of the above. */
    private static final Pattern LEFT_OUT =
            Pattern.compile(String.join("|", STORAGE_BEANS, UNUSED_FEATURES, VIEWS_FILTER));

    @Override
    protected ApplicationContext newApplicationContext() {
        return new DefaultApplicationContext(this) {
            @Override
            @SuppressWarnings("rawtypes") // Micronaut's signature has the raw type.
            protected List<BeanDefinitionReference> resolveBeanDefinitionReferences() {
                return new ArrayList<>(BeanDefinitions.allBut(LEFT_OUT, getClassLoader()));
            }
        };
    }
}
