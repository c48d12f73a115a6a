package org.devlog.bootstrap.architecture;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.lang.ArchRule;
import io.micronaut.http.annotation.Controller;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.bootstrap.architecture.Boundary.Sample;

/** Says what each module may depend on. */
final class ModuleBoundaries {
    private static final String DOMAIN = "org.devlog.domain..";
    private static final String FORMAT = "org.devlog.format..";
    private static final String APPLICATION = "org.devlog.application..";
    private static final String AUTHORING = "org.devlog.application.authoring..";
    private static final String API_MODEL = "org.devlog.apimodel..";
    private static final String API_PRESENTER = "org.devlog.apipresenter..";
    private static final String ADAPTERS = "org.devlog.adapter..";
    private static final String SITE_IMPORT = "org.devlog.siteimport..";
    private static final String GATE = "org.devlog.siteimport.gate";
    private static final String CLI = "org.devlog.cli..";
    private static final String BOOTSTRAP = "org.devlog.bootstrap..";
    private static final String MICRONAUT = "io.micronaut..";
    private static final String PICOCLI = "picocli..";

    private static final String[] FRAMEWORKS_AND_NETWORK = {
        MICRONAUT, PICOCLI, "io.netty..", "jakarta..", "java.sql", "javax.sql", "java.net..", "com.fasterxml.."
    };

    /** Matches every class that reaches the file system, such as {@code java.io.File}. A {@code Path} is only a name. */
    private static final String FILE_CLASSES =
            "java\\.io\\.(File\\w*|RandomAccessFile)|java\\.nio\\.(channels\\..*|file\\.(?!Path$).*)";

    /** Matches a call that gives a file's content, such as {@code Files.readString}. */
    private static final Pattern READS_A_FILE = Pattern.compile(
            "Files\\.(read(AllBytes|AllLines|String)|lines|new(InputStream|BufferedReader|ByteChannel))"
                    + "|(FileInputStream|FileReader|RandomAccessFile|Scanner|ZipFile)\\.<init>|FileChannel\\.open|BodyPublishers\\.ofFile|URL\\.openStream");

    /** Matches a method that takes a pattern or a glob as text, such as {@code Scanner.useDelimiter(String)}. */
    private static final Pattern TAKES_A_PATTERN = Pattern.compile(
            "java\\.(util\\.Scanner\\.\\w+|nio\\.file\\.\\w+\\.(getPathMatcher|newDirectoryStream))\\(.*String.*");

    private ModuleBoundaries() {}

    static List<Boundary> all() {
        return Stream.of(libraries(), application(), serverSide(), authorSide(), gate(), patterns())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Boundary> libraries() {
        return List.of(
                new Boundary(
                        "The domain uses only the JDK, and no I/O",
                        classes()
                                .that()
                                .resideInAPackage(DOMAIN)
                                .should()
                                .onlyDependOnClassesThat()
                                .resideInAnyPackage(
                                        DOMAIN,
                                        "java.lang..",
                                        "java.util..",
                                        "java.time..",
                                        "java.text",
                                        "java.nio.charset",
                                        "java.security",
                                        "org.jspecify.."),
                        Sample.withField("domain.A", "java.io.File")),
                new Boundary(
                        "post-format uses no module but the domain",
                        forbid(FORMAT, APPLICATION, API_MODEL, API_PRESENTER, ADAPTERS, SITE_IMPORT, CLI, BOOTSTRAP),
                        Sample.withField("format.A", "org.devlog.application.B"),
                        Sample.empty("application.B")),
                new Boundary(
                        "post-format uses no framework and no network",
                        forbid(FORMAT, FRAMEWORKS_AND_NETWORK),
                        Sample.withField("format.A", "java.net.Socket")),
                new Boundary(
                        "post-format reads no file", forbidFiles(FORMAT), Sample.withField("format.A", "java.io.File")),
                new Boundary(
                        "api-model holds records, and knows no use case",
                        forbid(API_MODEL, MICRONAUT, ADAPTERS, APPLICATION),
                        Sample.withField("apimodel.A", "org.devlog.application.reading.B"),
                        Sample.empty("application.reading.B")),
                new Boundary(
                        "Packages have no cycles",
                        slices().matching("org.devlog.(**)").should().beFreeOfCycles(),
                        Sample.withField("adapter.web.A", "org.devlog.adapter.web.cache.B"),
                        Sample.withField("adapter.web.cache.B", "org.devlog.adapter.web.A")));
    }

    /** {@code PatternGrowthTest} checks the patterns. These rules keep out the ones that it could not see. */
    private static List<Boundary> patterns() {
        return List.of(
                new Boundary(
                        "Only LinearPattern uses RE2/J",
                        noClasses()
                                .that()
                                .haveNameNotMatching("org\\.devlog\\.format\\.text\\.Linear.*")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("com.google.re2j"),
                        Sample.withField("format.A", "com.google.re2j.Pattern")),
                new Boundary(
                        "No code has the JDK compile a pattern or a glob for it",
                        noClasses()
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "takes a pattern as text",
                                        access -> TAKES_A_PATTERN
                                                .matcher(access.getTarget().getFullName())
                                                .matches())),
                        new Sample(
                                "cli.A",
                                "",
                                "Object glob = java.nio.file.FileSystems.getDefault().getPathMatcher(\"glob:*\");")));
    }

    private static List<Boundary> application() {
        return List.of(
                new Boundary(
                        "The application uses no framework and no network",
                        forbid(APPLICATION, FRAMEWORKS_AND_NETWORK),
                        Sample.withField("application.A", "java.sql.Connection")),
                new Boundary(
                        "The application uses no module that lies outside it",
                        forbid(APPLICATION, API_MODEL, API_PRESENTER, ADAPTERS, SITE_IMPORT, CLI, BOOTSTRAP),
                        Sample.withField("application.A", "org.devlog.apimodel.B"),
                        Sample.empty("apimodel.B")),
                new Boundary(
                        "The application leaves parsing to post-format",
                        forbid(APPLICATION, "org.commonmark..", "org.snakeyaml..", "org.tomlj..", "org.jsoup.."),
                        Sample.withField("application.A", "org.commonmark.node.Node")),
                new Boundary(
                        "The application reads no file",
                        forbidFiles(APPLICATION),
                        Sample.withField("application.A", "java.io.File")),
                new Boundary(
                        "In the application, only the storage provider names a path",
                        noClasses()
                                .that()
                                .resideInAPackage(APPLICATION)
                                .and()
                                .resideOutsideOfPackage("org.devlog.application.provider")
                                .should()
                                .dependOnClassesThat()
                                .areAssignableTo(Path.class),
                        Sample.withField("application.A", "java.nio.file.Path")));
    }

    private static List<Boundary> serverSide() {
        return List.of(
                new Boundary(
                        "api-presenter only reads, and knows no listener",
                        forbid(API_PRESENTER, MICRONAUT, ADAPTERS, AUTHORING),
                        Sample.withField("apipresenter.A", "org.devlog.application.authoring.B"),
                        Sample.empty("application.authoring.B")),
                new Boundary(
                        "Adapters do not use each other",
                        slices().matching("org.devlog.adapter.(*)..").should().notDependOnEachOther(),
                        Sample.withField("adapter.localcopy.A", "org.devlog.adapter.api.B"),
                        Sample.empty("adapter.api.B")),
                new Boundary(
                        "Adapters use neither the commands nor the wiring",
                        forbid(ADAPTERS, CLI, SITE_IMPORT, BOOTSTRAP),
                        Sample.withField("adapter.localcopy.A", "org.devlog.cli.B"),
                        Sample.empty("cli.B")),
                new Boundary(
                        "In bootstrap, only ChosenStorage names a storage adapter",
                        noClasses()
                                .that()
                                .resideInAPackage(BOOTSTRAP)
                                .and()
                                .doNotHaveSimpleName("ChosenStorage")
                                .should()
                                .dependOnClassesThat()
                                .resideInAnyPackage(
                                        "org.devlog.adapter.persistence..", "org.devlog.adapter.postgres.."),
                        Sample.withField("bootstrap.A", "org.devlog.adapter.persistence.B"),
                        Sample.empty("adapter.persistence.B")),
                new Boundary(
                        "bootstrap has no routes",
                        noClasses().that().resideInAPackage(BOOTSTRAP).should().beAnnotatedWith(Controller.class),
                        new Sample("bootstrap.A", "@io.micronaut.http.annotation.Controller", "")),
                new Boundary(
                        "Only the public adapter speaks ACME",
                        noClasses()
                                .that()
                                .resideOutsideOfPackage("org.devlog.adapter.web.acme")
                                .should()
                                .dependOnClassesThat()
                                .resideInAPackage("org.shredzone.."),
                        Sample.withField("bootstrap.A", "org.shredzone.acme4j.Order")));
    }

    private static List<Boundary> authorSide() {
        return List.of(
                new Boundary(
                        "site-import knows neither the commands nor the server",
                        forbid(SITE_IMPORT, PICOCLI, MICRONAUT, "java.net.http", API_MODEL, APPLICATION, ADAPTERS, CLI),
                        Sample.withField("siteimport.A", "picocli.CommandLine")),
                new Boundary(
                        "Generators do not use each other",
                        slices().matching("org.devlog.siteimport.generator.(*)..")
                                .should()
                                .notDependOnEachOther(),
                        Sample.withField("siteimport.generator.hugo.A", "org.devlog.siteimport.generator.zola.B"),
                        Sample.empty("siteimport.generator.zola.B")),
                new Boundary(
                        "The author's commands reach the server only through its API",
                        forbid(CLI, MICRONAUT, ADAPTERS, APPLICATION, API_PRESENTER),
                        Sample.withField("cli.A", "org.devlog.application.reading.B"),
                        Sample.empty("application.reading.B")),
                new Boundary(
                        "The sync machinery does not know the commands",
                        noClasses()
                                .that()
                                .resideInAPackage(CLI)
                                .and()
                                .resideOutsideOfPackage("org.devlog.cli.command..")
                                .should()
                                .dependOnClassesThat()
                                .resideInAnyPackage("org.devlog.cli.command..", PICOCLI),
                        Sample.withField("cli.plan.A", "org.devlog.cli.command.B"),
                        Sample.empty("cli.command.B")));
    }

    private static List<Boundary> gate() {
        return List.of(
                new Boundary(
                        "Only the gate reads the content of an author's file",
                        noClasses()
                                .that()
                                .resideInAnyPackage(CLI, SITE_IMPORT)
                                .and()
                                .resideOutsideOfPackages(GATE, "org.devlog.siteimport.export..")
                                .and()
                                .doNotHaveFullyQualifiedName("org.devlog.cli.checkout.Folder")
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "it opens a file to read it", ModuleBoundaries::readsAFile)),
                        new Sample(
                                "cli.send.A",
                                "",
                                "byte[] read(java.nio.file.Path file) throws Exception { return java.nio.file.Files.readAllBytes(file); }")),
                new Boundary(
                        "Only SiteFiles reads a file that the gate has not judged",
                        noClasses()
                                .that()
                                .doNotHaveFullyQualifiedName("org.devlog.siteimport.site.SiteFiles")
                                .should()
                                .accessTargetWhere(DescribedPredicate.describe(
                                        "it is Gate.readSettings",
                                        access -> access.getName().equals("readSettings")
                                                && access.getTargetOwner()
                                                        .getSimpleName()
                                                        .equals("Gate"))),
                        new Sample("cli.A", "", "Runnable read = org.devlog.siteimport.gate.Gate::readSettings;"),
                        new Sample("siteimport.gate.Gate", "", "public static void readSettings() {}")),
                new Boundary(
                        "The commands get at a site's files only through its reader",
                        noClasses()
                                .that()
                                .resideInAPackage(CLI)
                                .should()
                                .dependOnClassesThat()
                                .haveSimpleName("SiteFiles"),
                        Sample.withField("cli.A", "org.devlog.siteimport.site.SiteFiles"),
                        Sample.empty("siteimport.site.SiteFiles")));
    }

    /** {@code Folder} may read Git's configuration, and {@code import} reads an export. Neither sends what it reads. */
    private static boolean readsAFile(JavaAccess<?> access) {
        return READS_A_FILE
                .matcher(access.getTargetOwner().getSimpleName() + "." + access.getName())
                .matches();
    }

    private static ArchRule forbid(String user, String... forbidden) {
        return noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(forbidden);
    }

    private static ArchRule forbidFiles(String user) {
        return noClasses()
                .that()
                .resideInAPackage(user)
                .should()
                .dependOnClassesThat()
                .haveNameMatching(FILE_CLASSES);
    }
}
