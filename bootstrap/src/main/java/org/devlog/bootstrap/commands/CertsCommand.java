package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.signin.RandomTokens;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog certs}. */
@Command(
        name = "certs",
        description = "Make, list, revoke and replace certificates, in the folder that DEVLOG_CERTS names.",
        footer = {
            "%nExamples:",
            "  devlog certs issue laptop",
            "  devlog certs issue phone --browser",
            "  devlog certs revoke laptop",
            "  devlog certs rotate --host blog.example.com"
        })
public final class CertsCommand {
    private static final String HOST = "A name or address by which authors reach the server. May be repeated.";

    private final OperatorContext operator;
    private final Terminal terminal;

    public CertsCommand(OperatorContext operator) {
        this.operator = operator;
        this.terminal = operator.terminal();
    }

    @Command(description = "Make a CA, a certificate for the server, and one for an author, named client.")
    void init(
            @Option(names = "--host", paramLabel = "NAME", split = ",", description = HOST) @Nullable
                    List<String> hosts)
            throws IOException, GeneralSecurityException {
        authority()
                .create(Stream.concat(
                                requireNonNullElse(hosts, List.<String>of()).stream(),
                                operator.settings().hosts().stream())
                        .toList());
        terminal.say("Made a CA and certificates in " + authority().folder()
                + ". The server needs only ca.pem and server.pem.");
    }

    @Command(description = "Make a client certificate. An earlier one of that name stays valid until it is revoked.")
    void issue(
            @Parameters(paramLabel = "NAME", description = "Whose it is. The log of writes shows this.") String name,
            @Option(names = "--browser", description = "Write NAME.p12, which reaches the console alone.")
                    boolean browser,
            @Mixin ClientTerms terms)
            throws IOException, GeneralSecurityException {
        int days = terms.days();
        if (browser && terms.readOnly) {
            throw new Failure.Invalid("--read-only", "cannot go with --browser, since the console is for writing.");
        }
        Authority authority = authority();
        if (browser) {
            String password = RandomTokens.text(10);
            LocalDate until = Certificates.lastDay(authority.issueForBrowser(name, days, password));
            terminal.say("Wrote " + authority.folder().resolve(name + ".p12") + ", valid until " + until
                    + ".\nIts password, which is shown only now: " + password);
            terminal.note("Import it and ca.pem into the browser, and open "
                    + operator.settings().apiFromElsewhere() + "/console");
        } else {
            LocalDate until =
                    Certificates.lastDay(authority.issue(name, days, terms.accessFor(authority, name, terminal)));
            terminal.say("Wrote " + authority.certificateOf(name) + " and " + authority.keyOf(name) + ", valid until "
                    + until + ".");
            terminal.note("Copy both and ca.pem to the author's certificates folder, and set DEVLOG_CLIENT=" + name
                    + " there.");
        }
    }

    @Command(description = "List the certificates, and when each expires.")
    void list() throws IOException, GeneralSecurityException {
        terminal.table(
                "",
                List.of("NAME", "KIND", "EXPIRES", "STATE"),
                new CertificateList(new TlsFiles(operator.settings())).rows());
    }

    @Command(description = "Stop letting in every certificate that has been issued under a name.")
    void revoke(
            @Parameters(paramLabel = "NAME", description = "Or the path of a certificate from another CA.") String name)
            throws IOException {
        List<X509Certificate> found = name.endsWith(".pem")
                ? Pem.of(Path.of(name)).certificates().subList(0, 1)
                : authority().issued().stream()
                        .filter(one -> Certificates.name(one).equals(name))
                        .toList();
        if (found.isEmpty()) {
            throw new Failure.NotFound("No certificate named " + name + " is known in "
                    + authority().folder() + ". See: devlog certs list");
        }
        Revocations revocations = new Revocations(authority());
        revocations.add(found);
        ChosenStorage storage = operator.storage();
        if (storage.exists()) {
            try (BlogStore store = storage.openMigrated()) {
                revocations.share(store.ports().records());
            }
        } else {
            terminal.warn(
                    "There is no database here. Unless the server uses this same folder, copy revoked.txt to its certificates folder.");
        }
        terminal.say("Revoked " + Phrases.count(found.size(), "certificate") + " of " + name + ".");
    }

    @Command(description = "Replace the server's certificate, or the CA. A running server follows within a second.")
    void rotate(
            @Option(
                            names = "--host",
                            paramLabel = "NAME",
                            split = ",",
                            description = HOST + " By default, those of the present certificate.")
                    @Nullable
                    List<String> hosts,
            @Option(names = "--ca", description = "Make a new CA, and trust both it and the old.") boolean begin,
            @Option(names = "--retire-ca", description = "Stop trusting the old CA.") boolean finish)
            throws IOException, GeneralSecurityException {
        if (!new TlsFiles(operator.settings()).isServerOurs()) {
            throw new Failure.Conflict(
                    "SSL_CERTFILE names a certificate of your own. Replace that file, and the server will follow.");
        }
        if (begin) {
            authority().beginReplacement();
            terminal.say(
                    "Made a new CA. Both are trusted.\nIssue each client a new certificate and give it the new ca.pem. Then run: devlog certs rotate --retire-ca");
        } else if (finish) {
            authority().finishReplacement();
            for (String name : new CertificateList(new TlsFiles(operator.settings())).lockedOut()) {
                terminal.warn(name + " has no certificate from the new CA, and is now refused. Run: devlog certs issue "
                        + name + (authority().accessOf(name) == Certificates.Access.BROWSER ? " --browser" : ""));
            }
            terminal.say("Only the new CA is trusted, and the server's certificate is from it.");
        } else {
            X509Certificate made = authority().rotateServer(requireNonNullElse(hosts, List.of()));
            terminal.say("Wrote " + authority().server() + ", valid until " + Certificates.lastDay(made) + " for "
                    + String.join(" ", Certificates.hosts(made)));
        }
    }

    private Authority authority() {
        return new TlsFiles(operator.settings()).authority();
    }
}
