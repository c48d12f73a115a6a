package org.devlog.bootstrap.architecture;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final Architecture DEVLOG = new Architecture("org.devlog");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes|-tests\\.jar|/\\$).*")))
            .importPackages("org.devlog");

    /** For each rule, classes that break it: a name, and what stands before and inside its braces. */
    private static final Map<String, List<String>> BREACHES = Map.ofEntries(
            breach("domain", "domain.A||java.io.File file;"),
            breach("application", "application.A||java.sql.Connection sql;"),
            breach("files", "application.A||java.io.File file;"),
            breach("paths", "application.A||java.nio.file.Path path;"),
            breach("json", "apimodel.A||bad.application.authoring.B b;", "application.authoring.B||"),
            breach("storage", "bootstrap.A||bad.adapter.persistence.B b;", "adapter.persistence.B||"),
            breach("adapters", "adapter.web.A||bad.adapter.api.B b;", "adapter.api.B||"),
            breach("commands", "cli.A||io.micronaut.context.ApplicationContext context;"),
            breach("cycles", "adapter.web.A||bad.adapter.web.cache.B b;", "adapter.web.cache.B||bad.adapter.web.A a;"),
            breach(
                    "readers",
                    "adapter.web.A||bad.application.reading.B b;",
                    "application.reading.B||bad.application.authoring.C c;",
                    "application.authoring.C||"),
            breach(
                    "drafts",
                    "adapter.web.A||bad.application.storage.LiveCatalog live;",
                    "application.storage.LiveCatalog||"),
            breach(
                    "authorsView",
                    "application.reading.A||Runnable all = bad.domain.catalog.Edition::forAuthor;",
                    "domain.catalog.Edition||public static void forAuthor() {}"),
            breach("catalog", "adapter.api.A||bad.domain.catalog.Catalog catalog;", "domain.catalog.Catalog||"),
            breach(
                    "signIn",
                    "adapter.api.A||@io.micronaut.security.annotation.Secured(\"certificate\") void open() {}"),
            breach("methods", "adapter.web.A||@io.micronaut.http.annotation.Post void write() {}"),
            breach("ports", "adapter.api.A|@io.micronaut.http.annotation.Controller|"),
            breach(
                    "roles",
                    "adapter.api.A|@io.micronaut.http.annotation.Controller @io.micronaut.security.annotation.Secured(\"isAnonymous()\")|"));

    private static Map.Entry<String, List<String>> breach(String rule, String... classes) {
        return Map.entry(rule, List.of(classes));
    }

    static Set<String> rules() {
        return DEVLOG.rules().keySet();
    }

    @ParameterizedTest
    @MethodSource("rules")
    void holds(String rule) {
        DEVLOG.rules().get(rule).check(MAIN);
    }

    @ParameterizedTest
    @MethodSource("rules")
    void canFail(String rule, @TempDir Path folder) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", folder.toString()));
        for (String breach : BREACHES.get(rule)) {
            String[] parts = breach.split("\\|", -1);
            int dot = parts[0].lastIndexOf('.');
            String name = parts[0].substring(dot + 1);
            arguments.add(Files.writeString(
                            folder.resolve(name + ".java"),
                            "package bad.%s; %s public class %s { %s }"
                                    .formatted(parts[0].substring(0, dot), parts[1], name, parts[2]))
                    .toString());
        }
        assertThat(ToolProvider.getSystemJavaCompiler().run(null, null, null, arguments.toArray(String[]::new)))
                .isZero();
        assertThat(new Architecture("bad")
                        .rules()
                        .get(rule)
                        .evaluate(new ClassFileImporter().importPath(folder))
                        .hasViolation())
                .isTrue();
    }

    @Test
    void everyPackageSaysWhatItIsFor() throws IOException {
        try (Stream<Path> files = Files.walk(Path.of(".."))) {
            assertThat(files.filter(file -> file.toString().matches("\\.\\./[^/]+/src/main/java/.*\\.java"))
                            .map(Path::getParent)
                            .distinct())
                    .hasSizeGreaterThan(30)
                    .allMatch(folder -> Files.exists(folder.resolve("package-info.java")));
        }
    }
}
