package org.devlog.bootstrap.architecture;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.conditions.ArchConditions;
import io.micronaut.http.annotation.Controller;
import io.micronaut.security.annotation.Secured;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.web.PublicSite;

/** The rules, for any root package, so that they can also be tried on code that breaks them. */
record Architecture(String root) {
    /** This matches every class that reaches the file system. A {@code Path} is only a name. */
    private static final String FILES =
            "java\\.io\\.(File\\w*|RandomAccessFile)|java\\.nio\\.(channels\\..*|file\\.(?!Path$).*)";

    /** These hold drafts, or sign links to them. The public listener gets editions through the reading use cases instead. */
    private static final String WHOLE_BLOG =
            "\\.(domain\\.catalog\\.Catalog|application\\.(provider|signing|storage)\\.(?!StorageFaults).*)";

    /** Only these handlers take a certificate that has not signed in. Saving asks for the password itself. */
    private static final Set<String> BEFORE_SIGN_IN =
            Set.of("SignInController.form", "SignInController.signIn", "SignInController.asset", "SaveController.save");

    Map<String, ArchRule> rules() {
        Map<String, ArchRule> all = new TreeMap<>(layers());
        all.putAll(modules());
        all.putAll(readers());
        all.putAll(listeners());
        return all;
    }

    private Map<String, ArchRule> layers() {
        return Map.of(
                "domain",
                classes()
                        .that()
                        .resideInAPackage(root + ".domain..")
                        .should()
                        .onlyDependOnClassesThat()
                        .resideInAnyPackage(
                                root + ".domain..",
                                "java.lang..",
                                "java.util..",
                                "java.time..",
                                "java.text",
                                "java.nio.charset",
                                "java.security",
                                "org.jspecify.."),
                "application",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(
                                "io.micronaut..",
                                "io.netty..",
                                "jakarta..",
                                "java.sql",
                                "javax.sql",
                                "java.net..",
                                "com.fasterxml..",
                                root + ".apimodel..",
                                root + ".adapter..",
                                root + ".cli..",
                                root + ".bootstrap.."),
                "files",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application..")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(FILES),
                "paths",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".application..")
                        .and()
                        .resideOutsideOfPackage(root + ".application.provider")
                        .should()
                        .dependOnClassesThat()
                        .areAssignableTo(Path.class));
    }

    private Map<String, ArchRule> modules() {
        return Map.of(
                "json",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".apimodel..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("io.micronaut..", root + ".adapter..", root + ".application.authoring.."),
                "storage",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".bootstrap..")
                        .and()
                        .doNotHaveSimpleName("ChosenStorage")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage(root + ".adapter.persistence..", root + ".adapter.postgres.."),
                "adapters",
                slices().matching(root + ".adapter.(*)..").should().notDependOnEachOther(),
                "commands",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".cli..")
                        .should()
                        .dependOnClassesThat()
                        .resideInAnyPackage("io.micronaut..", root + ".adapter..", root + ".application.authoring.."),
                "cycles",
                slices().matching(root + ".(**)").should().beFreeOfCycles());
    }

    private Map<String, ArchRule> readers() {
        return Map.of(
                "readers",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".adapter.web..")
                        .should()
                        .transitivelyDependOnClassesThat(resideInAPackage(root + ".application.authoring..")),
                "drafts",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".adapter.web..")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(root + WHOLE_BLOG),
                "authorsView",
                noClasses()
                        .that()
                        .resideOutsideOfPackages(root + ".application.authoring..", root + ".domain..")
                        .should()
                        .accessTargetWhere(DescribedPredicate.describe(
                                "it is the author's view",
                                access -> showsDrafts(access)
                                        || (access.getName().equals("forWatching")
                                                && !access.getOriginOwner()
                                                        .getPackageName()
                                                        .equals(root + ".bootstrap.server")))));
    }

    private Map<String, ArchRule> listeners() {
        return Map.of(
                "catalog",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".adapter.api..")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(
                                root
                                        + "\\.(domain\\.catalog\\.Catalog|application\\.(storage\\.(?!RestoreMark).*|authoring\\.Transactions?))"),
                "signIn",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".adapter.api..")
                        .should(ArchConditions.be(DescribedPredicate.describe(
                                "open to a certificate that has not signed in", Architecture::needsOnlyACertificate))),
                "methods",
                noClasses()
                        .that()
                        .resideInAPackage(root + ".adapter.web..")
                        .should()
                        .dependOnClassesThat()
                        .haveNameMatching(
                                "io\\.micronaut\\.http\\.annotation\\.(Post|Put|Patch|Delete|CustomHttpMethod)"),
                "ports",
                classes()
                        .that()
                        .areAnnotatedWith(Controller.class)
                        .should(ArchConditions.be(
                                DescribedPredicate.describe("on their own listener's port", this::namesItsPort))),
                "roles",
                classes()
                        .that()
                        .areAnnotatedWith(Controller.class)
                        .and()
                        .resideOutsideOfPackage(root + ".adapter.web..")
                        .should(ArchConditions.be(DescribedPredicate.describe(
                                "secured by a certificate's role", Architecture::needsARole))));
    }

    private boolean namesItsPort(JavaClass controller) {
        return controller
                .getAnnotationOfType(Controller.class)
                .port()
                .equals(
                        controller.getPackageName().startsWith(root + ".adapter.web")
                                ? PublicSite.PORT
                                : AuthorListener.PORT);
    }

    private boolean showsDrafts(JavaAccess<?> access) {
        return Set.of(root + ".domain.catalog.Edition.forAuthor", root + ".domain.catalog.Links.meant")
                .contains(access.getTargetOwner().getName() + "." + access.getName());
    }

    private static boolean needsOnlyACertificate(JavaClass type) {
        return Stream.concat(
                        Stream.of(type.tryGetAnnotationOfType(Secured.class)),
                        type.getMethods().stream()
                                .filter(method ->
                                        !BEFORE_SIGN_IN.contains(type.getSimpleName() + "." + method.getName()))
                                .map(method -> method.tryGetAnnotationOfType(Secured.class)))
                .flatMap(Optional::stream)
                .anyMatch(secured -> !Set.of(Roles.AUTHOR, Roles.SIGNED_IN).containsAll(List.of(secured.value())));
    }

    private static boolean needsARole(JavaClass controller) {
        return controller
                .tryGetAnnotationOfType(Secured.class)
                .filter(secured -> Set.of(Roles.AUTHOR, Roles.SIGNED_IN).containsAll(List.of(secured.value())))
                .isPresent();
    }
}
