package org.devlog.bootstrap;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.micronaut.http.annotation.Controller;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.snakeyaml.engine.v2.api.Load;
import org.snakeyaml.engine.v2.api.LoadSettings;

/** The description against the controllers. {@code ApiTest} checks its schemas against real answers. */
class OpenApiTest {
    static JsonNode description() {
        return new ObjectMapper()
                .valueToTree(new Load(LoadSettings.builder().build())
                        .loadFromInputStream(OpenApiTest.class.getResourceAsStream("/openapi.yml")));
    }

    private static Stream<String> routes(JavaClass controller, JavaMethod method) {
        return method.getAnnotations().stream()
                .filter(annotation -> annotation
                        .getRawType()
                        .getName()
                        .matches("io.micronaut.http.annotation.(Get|Post|Put|Patch|Delete)"))
                .map(annotation -> annotation.getRawType().getSimpleName().toLowerCase(Locale.ROOT) + " "
                        + controller.getAnnotationOfType(Controller.class).value()
                        + annotation.get("value").orElseThrow())
                .map(route -> route.replaceAll(":[^}]*", "").replaceFirst("/$", ""));
    }

    /** Lists the routes of the author's listener as a method and a path: those of the console, or all the others. */
    static List<String> routes(boolean console) {
        return new ClassFileImporter()
                        .importPackages(
                                "org.devlog.adapter.api",
                                "org.devlog.bootstrap.monitoring",
                                "org.devlog.bootstrap.backups")
                        .stream()
                        .filter(type -> type.tryGetAnnotationOfType(Controller.class)
                                .filter(found -> found.value().equals("/console") == console)
                                .isPresent())
                        .flatMap(controller ->
                                controller.getMethods().stream().flatMap(method -> routes(controller, method)))
                        .toList();
    }

    @Test
    void describesExactlyTheRoutesThatExist() {
        List<String> real = routes(false);
        List<String> described = description()
                .path("paths")
                .propertyStream()
                .flatMap(path -> path.getValue()
                        .propertyStream()
                        .map(Map.Entry::getKey)
                        .filter(key -> !key.equals("parameters"))
                        .map(method -> method + " " + path.getKey()))
                .toList();
        assertThat(described).hasSizeGreaterThan(20).containsExactlyInAnyOrderElementsOf(real);
    }

    @Test
    void everyReferenceResolves() {
        JsonNode description = description();
        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .noneMatch(reference -> description.at(reference.substring(1)).isMissingNode());
    }
}
