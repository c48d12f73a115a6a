package org.devlog.bootstrap.storage;

import io.micronaut.context.ApplicationContext;
import io.micronaut.inject.BeanDefinitionReference;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.application.authoring.port.BlogWriter;
import org.devlog.application.authoring.port.OldBlog;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.provider.StorageProvider;
import org.devlog.application.provider.StorageSettings;
import org.devlog.application.storage.BlogReader;
import org.devlog.application.storage.SearchIndex;

/**
 * The provider for an adapter that has none of its own, and offers its ports as {@code @Primary} Micronaut beans. A
 * port that the adapter leaves out comes from the {@code fallback} adapter. Backup and restore are not supported, and
 * fail with a message.
 */
record PortBeansProvider(List<Class<?>> beans, StorageProvider fallback) implements StorageProvider {
    private static final List<Class<?>> PORTS =
            List.of(BlogReader.class, BlogWriter.class, SearchIndex.class, SharedRecords.class);

    /** Matches the end of one of Devlog's packages in {@code bootstrap}, such as {@code bootstrap.server}. */
    private static final String BOOTSTRAP_PACKAGES = "bootstrap\\.(?:server|monitoring)";

    /** Matches the end of a built-in adapter's package, such as {@code adapter.postgres.rows}. */
    private static final String ADAPTER_PACKAGES =
            "adapter\\.(?:web|api|(?:persistence|postgres)\\.(?:rows|database|migrations|connection))";

    /**
     * Matches the names of Micronaut's and Devlog's own beans, such as {@code org.devlog.adapter.web.Page}. They offer
     * no port, and loading them here would delay opening the database.
     */
    private static final Pattern OFFERS_NO_PORT = Pattern.compile(
            "^(?:io\\.micronaut|org\\.devlog\\.(?:" + BOOTSTRAP_PACKAGES + "|" + ADAPTER_PACKAGES + "))\\.");

    /** Looks on the class path for beans that offer a port, without creating any. */
    static Optional<StorageProvider> find(StorageProvider fallback) {
        List<Class<?>> beans = new ArrayList<>();
        for (BeanDefinitionReference<?> bean :
                BeanDefinitions.allBut(OFFERS_NO_PORT, Thread.currentThread().getContextClassLoader())) {
            if (bean.isPrimary() && PORTS.stream().anyMatch(port -> port.isAssignableFrom(bean.getBeanType()))) {
                beans.add(bean.getBeanType());
            }
        }
        return beans.isEmpty() ? Optional.empty() : Optional.of(new PortBeansProvider(beans, fallback));
    }

    @Override
    public boolean isChosen(StorageSettings settings) {
        return true;
    }

    @Override
    public String describe(StorageSettings settings) {
        return "a custom adapter ("
                + beans.stream().map(Class::getSimpleName).distinct().sorted().collect(Collectors.joining(", ")) + ")";
    }

    @Override
    public BlogStore open(StorageSettings settings) throws IOException {
        ApplicationContext context = ApplicationContext.builder(
                        Thread.currentThread().getContextClassLoader())
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .start();
        boolean hasEveryPort = PORTS.stream().allMatch(context::containsBean);
        return new Store(
                context, hasEveryPort ? Optional.empty() : Optional.of(new ChosenStorage(fallback, settings).open()));
    }

    private record Store(ApplicationContext context, Optional<BlogStore> fallback) implements BlogStore {
        @Override
        public StoragePorts ports() {
            return new StoragePorts(
                    port(BlogReader.class, StoragePorts::reader),
                    port(BlogWriter.class, StoragePorts::writer),
                    port(SearchIndex.class, StoragePorts::search),
                    port(SharedRecords.class, StoragePorts::records));
        }

        @Override
        public void migrate() {
            fallback.ifPresent(BlogStore::migrate);
        }

        @Override
        public Optional<OldBlog> oldBlog() {
            return context.findBean(OldBlog.class).or(() -> fallback.flatMap(BlogStore::oldBlog));
        }

        @Override
        public void close() {
            context.close();
            fallback.ifPresent(BlogStore::close);
        }

        private <T> T port(Class<T> type, Function<StoragePorts, T> portOfFallback) {
            return context.findBean(type)
                    .orElseGet(() -> portOfFallback.apply(fallback.orElseThrow().ports()));
        }
    }
}
