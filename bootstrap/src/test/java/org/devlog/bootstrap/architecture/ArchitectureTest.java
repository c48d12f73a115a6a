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
import javax.tools.ToolProvider;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ArchitectureTest {
    private static final Architecture DEVLOG = new Architecture("org.devlog");
    private static final JavaClasses MAIN = new ClassFileImporter()
            .withImportOption(location -> !location.matches(Pattern.compile(".*(test-classes|-tests\\.jar|/\\$).*")))
            .importPackages("org.devlog");

    /** For each rule, classes that break it: a name, and what stands before and inside its braces. */
    private static final Map<String, List<String>> BREACHES = Map.of(
            "domain", List.of("domain.A||java.io.File file;"),
            "application", List.of("application.A||java.sql.Connection sql;"),
            "adapters", List.of("adapter.web.A||bad.adapter.api.B b;", "adapter.api.B||"),
            "commands", List.of("cli.A||io.micronaut.context.ApplicationContext context;"),
            "cycles", List.of("domain.post.A||bad.domain.link.B b;", "domain.link.B||bad.domain.post.A a;"),
            "readers",
                    List.of(
                            "adapter.web.A||bad.application.reading.B b;",
                            "application.reading.B||bad.application.authoring.C c;",
                            "application.authoring.C||"),
            "methods", List.of("adapter.web.A||@io.micronaut.http.annotation.Post void write() {}"),
            "ports", List.of("adapter.api.A|@io.micronaut.http.annotation.Controller|"),
            "roles",
                    List.of(
                            "adapter.api.A|@io.micronaut.http.annotation.Controller @io.micronaut.security.annotation.Secured(\"isAnonymous()\")|"));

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
}
