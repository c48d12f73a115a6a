package org.devlog.bootstrap.architecture;

import static com.tngtech.archunit.base.DescribedPredicate.describe;
import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.conditions.ArchConditions.be;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaMethod;
import io.micronaut.http.annotation.Controller;
import io.micronaut.security.annotation.Secured;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.Roles;
import org.devlog.adapter.web.PublicSite;
import org.devlog.bootstrap.architecture.Boundary.Sample;

/** Says what each listener may reach, and who may call it. */
final class ListenerBoundaries {
    private static final String PUBLIC = "org.devlog.adapter.web..";
    private static final String AUTHORS = "org.devlog.adapter.api..";
    private static final String AUTHORING = "org.devlog.application.authoring..";

    /** Matches the classes that hold drafts or sign links to them, such as {@code LiveCatalog}. */
    private static final String HOLDS_DRAFTS =
            "org\\.devlog\\.(domain\\.catalog\\.Catalog|application\\.(provider|signing|storage)\\.(?!StorageFaults).*)";

    /** Matches the classes with which a controller could go around the use cases, such as {@code Transactions}. */
    private static final String BELOW_THE_USE_CASES =
            "org\\.devlog\\.(domain\\.catalog\\.Catalog|application\\.(storage\\.(?!RestoreMark).*|authoring\\.Transactions?))";

    /** Matches the annotations of routes that write, such as {@code @Post}. */
    private static final String WRITING_METHODS =
            "io\\.micronaut\\.http\\.annotation\\.(Post|Put|Patch|Delete|CustomHttpMethod)";

    /** Only these handlers take a certificate that has not signed in. Saving asks for the password itself. */
    private static final Set<String> BEFORE_SIGN_IN =
            Set.of("SignInController.form", "SignInController.signIn", "SignInController.asset", "SaveController.save");

    private ListenerBoundaries() {}

    static List<Boundary> all() {
        return Stream.concat(publicListener().stream(), authorsListener().stream())
                .toList();
    }

    private static List<Boundary> publicListener() {
        return List.of(
                new Boundary(
                        "The public listener cannot reach an authoring use case",
                        noClasses()
                                .that()
                                .resideInAPackage(PUBLIC)
                                .should()
                                .transitivelyDependOnClassesThat(resideInAPackage(AUTHORING)),
                        Sample.withField("adapter.web.A", "org.devlog.application.reading.B"),
                        Sample.withField("application.reading.B", "org.devlog.application.authoring.C"),
                        Sample.empty("application.authoring.C")),
                new Boundary(
                        "The public listener cannot reach a draft",
                        noClasses()
                                .that()
                                .resideInAPackage(PUBLIC)
                                .should()
                                .dependOnClassesThat()
                                .haveNameMatching(HOLDS_DRAFTS),
                        Sample.withField("adapter.web.A", "org.devlog.application.storage.LiveCatalog"),
                        Sample.empty("application.storage.LiveCatalog")),
                new Boundary(
                        "In the public listener, only the ACME client stores the certificate",
                        noClasses()
                                .that()
                                .resideInAPackage(PUBLIC)
                                .and()
                                .resideOutsideOfPackage("org.devlog.adapter.web.acme")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("org.devlog.application.https"),
                        Sample.withField("adapter.web.page.A", "org.devlog.application.https.CertificateStore"),
                        Sample.empty("application.https.CertificateStore")),
                new Boundary(
                        "The public listener has no route that writes",
                        noClasses()
                                .that()
                                .resideInAPackage(PUBLIC)
                                .should()
                                .dependOnClassesThat()
                                .haveNameMatching(WRITING_METHODS),
                        new Sample("adapter.web.A", "", "@io.micronaut.http.annotation.Post void write() {}")),
                new Boundary(
                        "Only the authoring use cases make an edition with drafts",
                        noClasses()
                                .that()
                                .resideOutsideOfPackages(AUTHORING, "org.devlog.domain..")
                                .should()
                                .accessTargetWhere(describe("it shows drafts", ListenerBoundaries::showsDrafts)),
                        new Sample(
                                "application.reading.A",
                                "",
                                "Runnable all = org.devlog.domain.catalog.Edition::forAuthor;"),
                        new Sample("domain.catalog.Edition", "", "public static void forAuthor() {}")));
    }

    private static List<Boundary> authorsListener() {
        return List.of(
                new Boundary(
                        "The author's listener goes through the use cases",
                        noClasses()
                                .that()
                                .resideInAPackage(AUTHORS)
                                .should()
                                .dependOnClassesThat()
                                .haveNameMatching(BELOW_THE_USE_CASES),
                        Sample.withField("adapter.api.A", "org.devlog.domain.catalog.Catalog"),
                        Sample.empty("domain.catalog.Catalog")),
                new Boundary(
                        "A console route needs a sign-in",
                        noClasses()
                                .that()
                                .resideInAPackage(AUTHORS)
                                .should(be(describe(
                                        "open to a certificate that has not signed in",
                                        ListenerBoundaries::isOpenBeforeSignIn))),
                        new Sample(
                                "adapter.api.A",
                                "",
                                "@io.micronaut.security.annotation.Secured(\"certificate\") void open() {}")),
                new Boundary(
                        "Every controller names its listener's port",
                        classes()
                                .that()
                                .areAnnotatedWith(Controller.class)
                                .should(be(describe("on their own listener's port", ListenerBoundaries::namesItsPort))),
                        new Sample("adapter.api.A", "@io.micronaut.http.annotation.Controller", "")),
                new Boundary(
                        "Every controller that is not public needs a role",
                        classes()
                                .that()
                                .areAnnotatedWith(Controller.class)
                                .and()
                                .resideOutsideOfPackage(PUBLIC)
                                .should(be(
                                        describe("secured by a certificate's role", ListenerBoundaries::needsARole))),
                        new Sample(
                                "adapter.api.A",
                                "@io.micronaut.http.annotation.Controller @io.micronaut.security.annotation.Secured(\"isAnonymous()\")",
                                "")));
    }

    private static boolean namesItsPort(JavaClass controller) {
        boolean isPublic = controller.getPackageName().startsWith("org.devlog.adapter.web");
        String port = controller.getAnnotationOfType(Controller.class).port();
        return isPublic
                ? Set.of(PublicSite.PORT, PublicSite.REDIRECTING_PORT).contains(port)
                : port.equals(AuthorListener.PORT);
    }

    /** The wiring may choose the edition of {@code watch}, which shows drafts on the author's own machine. */
    private static boolean showsDrafts(JavaAccess<?> access) {
        if (access.getName().equals("forWatching")) {
            return !access.getOriginOwner().getPackageName().equals("org.devlog.bootstrap.server");
        }
        return Set.of("org.devlog.domain.catalog.Edition.forAuthor", "org.devlog.domain.catalog.Links.meant")
                .contains(access.getTargetOwner().getName() + "." + access.getName());
    }

    private static boolean isOpenBeforeSignIn(JavaClass type) {
        for (JavaMethod method : type.getMethods()) {
            boolean isExempt = BEFORE_SIGN_IN.contains(type.getSimpleName() + "." + method.getName());
            if (!isExempt && hasWeakRole(method.tryGetAnnotationOfType(Secured.class))) {
                return true;
            }
        }
        return hasWeakRole(type.tryGetAnnotationOfType(Secured.class));
    }

    private static boolean needsARole(JavaClass controller) {
        Optional<Secured> secured = controller.tryGetAnnotationOfType(Secured.class);
        return secured.isPresent() && !hasWeakRole(secured);
    }

    private static boolean hasWeakRole(Optional<Secured> secured) {
        return secured.isPresent()
                && !Set.of(Roles.AUTHOR, Roles.SIGNED_IN)
                        .containsAll(List.of(secured.get().value()));
    }
}
