package org.devlog.bootstrap.storage;

import io.micronaut.core.io.service.MicronautMetaServiceLoaderUtils;
import io.micronaut.inject.BeanDefinitionReference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * Loads some of the definitions of Micronaut beans. Micronaut's own loader can filter them only after it has loaded
 * all.
 */
public final class BeanDefinitions {
    private BeanDefinitions() {}

    /** Loads every definition, except those whose class name contains a match of {@code unwanted}. */
    public static List<BeanDefinitionReference<?>> allBut(Pattern unwanted, ClassLoader loader) {
        try {
            return MicronautMetaServiceLoaderUtils.findMicronautMetaServiceEntries(
                            loader, BeanDefinitionReference.class.getName())
                    .stream()
                    .filter(unwanted.asPredicate().negate())
                    .<BeanDefinitionReference<?>>flatMap(name -> load(name, loader).stream())
                    .filter(BeanDefinitionReference::isPresent)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A bean for a library that is not installed cannot be loaded, and is not needed. */
    private static Optional<BeanDefinitionReference<?>> load(String name, ClassLoader loader) {
        try {
            return Optional.of(Class.forName(name, false, loader)
                    .asSubclass(BeanDefinitionReference.class)
                    .getConstructor()
                    .newInstance());
        } catch (ReflectiveOperationException | NoClassDefFoundError absent) {
            return Optional.empty();
        }
    }
}
