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
 * Serves an adapter that has no provider, and offers its ports as {@code @Primary} Micronaut beans. Any port that it leaves out comes
 * from the adapter underneath. It cannot be backed up or restored, and says so.
 */
record PortBeansProvider(List<Class<?>> beans, StorageProvider underneath) implements StorageProvider {
    private static final List<Class<?>> PORTS =
            List.of(BlogReader.class, BlogWriter.class, SearchIndex.class, SharedRecords.class);

    /** These beans are Micronaut's and Devlog's own. Loading them here would hold up the opening of the database. */
    private static final Pattern OFFERS_NO_PORT = Pattern.compile(
            "^(?:io\\.micronaut|org\\.devlog\\.(?:bootstrap\\.(?:server|monitoring|backups)|adapter\\.(?:web|api|(?:persistence|postgres)\\.(?:rows|database|migrations|connection))))\\.");

    /** Looks for such beans on the class path, without making any. */
    static Optional<StorageProvider> over(StorageProvider underneath) {
        List<Class<?>> beans = new ArrayList<>();
        for (BeanDefinitionReference<?> bean :
                BeanDefinitions.allBut(OFFERS_NO_PORT, Thread.currentThread().getContextClassLoader())) {
            if (bean.isPrimary() && PORTS.stream().anyMatch(port -> port.isAssignableFrom(bean.getBeanType()))) {
                beans.add(bean.getBeanType());
            }
        }
        return beans.isEmpty() ? Optional.empty() : Optional.of(new PortBeansProvider(beans, underneath));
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
        boolean whole = PORTS.stream().allMatch(context::containsBean);
        return new Store(
                context, whole ? Optional.empty() : Optional.of(new ChosenStorage(underneath, settings).open()));
    }

    private record Store(ApplicationContext context, Optional<BlogStore> underneath) implements BlogStore {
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
            underneath.ifPresent(BlogStore::migrate);
        }

        @Override
        public Optional<OldBlog> oldBlog() {
            return context.findBean(OldBlog.class).or(() -> underneath.flatMap(BlogStore::oldBlog));
        }

        @Override
        public void close() {
            context.close();
            underneath.ifPresent(BlogStore::close);
        }

        private <T> T port(Class<T> type, Function<StoragePorts, T> fallback) {
            return context.findBean(type)
                    .orElseGet(() -> fallback.apply(underneath.orElseThrow().ports()));
        }
    }
}
