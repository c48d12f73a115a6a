package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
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
        description =
                "Make, list, revoke and replace certificates, in the folder that DEVLOG_CERTS names. Or renew the public HTTPS certificate.",
        footer = {
            "%nExamples:",
            "  devlog certs issue laptop",
            "  devlog certs issue phone --browser",
            "  devlog certs revoke laptop",
            "  devlog certs rotate --host blog.example.com",
            "  devlog certs renew"
        })
public final class CertsCommand {
    private static final String HOST_HELP = "A name or address by which authors reach the server. May be repeated.";

    private final OperatorContext operator;
    private final Terminal terminal;

    public CertsCommand(OperatorContext operator) {
        this.operator = operator;
        this.terminal = operator.terminal();
    }

    @Command(
            description = "Make a CA, a certificate for the server, and a client certificate with the name \"client\".")
    void init(
            @Option(names = "--host", paramLabel = "NAME", split = ",", description = HOST_HELP) @Nullable
                    List<String> hosts)
            throws IOException, GeneralSecurityException {
        List<String> allHosts = new ArrayList<>(requireNonNullElse(hosts, List.of()));
        allHosts.addAll(operator.settings().addresses().certificateHosts());
        authority().create(allHosts);
        terminal.say("Made a CA and certificates in " + authority().folder()
                + ". The server needs only ca.pem and server.pem.");
    }

    @Command(
            description =
                    "Make a client certificate. An earlier certificate with the same name stays valid until it is revoked.")
    void issue(
            @Parameters(
                            paramLabel = "NAME",
                            description = "Who the certificate is for. The log shows this name for each write.")
                    String name,
            @Option(
                            names = "--browser",
                            description = "Write NAME.p12 for a browser. It gives access to the console only.")
                    boolean browser,
            @Mixin ClientCertificateOptions options)
            throws IOException, GeneralSecurityException {
        int days = options.days();
        if (browser && options.readOnly) {
            throw new Failure.Invalid(
                    "--read-only", "cannot be used with --browser, because the console is for writing.");
        }
        Authority authority = authority();
        if (browser) {
            String password = RandomTokens.text(10);
            LocalDate until = Certificates.lastDay(authority.issueForBrowser(name, days, password));
            terminal.say("Wrote " + authority.folder().resolve(name + ".p12") + ", valid until " + until
                    + ".\nIts password, which is shown only now: " + password);
            terminal.note("Import that file and ca.pem into the browser, and open "
                    + operator.settings().addresses().remoteApiUrl() + "/console");
        } else {
            LocalDate until =
                    Certificates.lastDay(authority.issue(name, days, options.accessFor(authority, name, terminal)));
            terminal.say("Wrote " + authority.certificateFile(name) + " and " + authority.keyFile(name)
                    + ", valid until " + until + ".");
            terminal.note("Copy both files and ca.pem to the author's certificates folder, and set DEVLOG_CLIENT="
                    + name + " there.");
        }
    }

    @Command(description = "List the certificates, and when each expires.")
    void list() throws IOException, GeneralSecurityException {
        terminal.table(
                "",
                List.of("NAME", "KIND", "EXPIRES", "STATE"),
                new CertificateList(new TlsFiles(operator.settings())).rows());
    }

    @Command(description = "Revoke every certificate that was issued with this name.")
    void revoke(
            @Parameters(
                            paramLabel = "NAME",
                            description =
                                    "The client's name. For a certificate from another CA, give the path of its .pem file.")
                    String name)
            throws IOException {
        List<X509Certificate> found = name.endsWith(".pem")
                ? Pem.of(Path.of(name)).certificates().subList(0, 1)
                : authority().issued().stream()
                        .filter(certificate -> Certificates.name(certificate).equals(name))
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
                revocations.syncWith(store.ports().records());
            }
        } else {
            terminal.warn(
                    "There is no database here. Unless the server uses this same folder, copy revoked.txt to its certificates folder.");
        }
        terminal.say("Revoked " + Phrases.count(found.size(), "certificate") + " of " + name + ".");
    }

    @Command(
            description =
                    "Replace the server's certificate, or the CA. A running server uses the new files within a second.")
    void rotate(
            @Option(
                            names = "--host",
                            paramLabel = "NAME",
                            split = ",",
                            description = HOST_HELP + " By default, the hosts of the current certificate.")
                    @Nullable
                    List<String> hosts,
            @Option(names = "--ca", description = "Make a new CA, and trust both the new CA and the old one.")
                    boolean newCa,
            @Option(names = "--retire-ca", description = "Stop trusting the old CA.") boolean retireCa)
            throws IOException, GeneralSecurityException {
        if (!new TlsFiles(operator.settings()).usesGeneratedServerCertificate()) {
            throw new Failure.Conflict(
                    "SSL_CERTFILE names a certificate of your own. Replace that file, and the running server will load it.");
        }
        if (newCa) {
            authority().beginReplacement();
            terminal.say(
                    "Made a new CA. Both are trusted.\nGive each client a new invitation, or a new certificate and the new ca.pem. Then run: devlog certs rotate --retire-ca");
        } else if (retireCa) {
            authority().finishReplacement();
            for (String name : new CertificateList(new TlsFiles(operator.settings())).lockedOutClients()) {
                terminal.warn(
                        name + " has no certificate from the new CA, and is now refused. Run: " + renewalCommand(name));
            }
            terminal.say("Only the new CA is trusted, and the server's certificate is from it.");
        } else {
            X509Certificate certificate = authority().rotateServer(requireNonNullElse(hosts, List.of()));
            terminal.say("Wrote " + authority().serverFile() + ", valid until " + Certificates.lastDay(certificate)
                    + " for " + String.join(" ", Certificates.hosts(certificate)));
        }
    }

    @Command(
            description =
                    "Order a new HTTPS certificate for the public site now. The server must be running. It renews by itself, so you rarely need this. Let's Encrypt allows 5 certificates for a name in a week.")
    void renew(
            @Parameters(
                            paramLabel = "HOST",
                            arity = "0..1",
                            description = "A name from DEVLOG_REDIRECT_HOSTS. By default, the host of DEVLOG_URL.")
                    @Nullable
                    String host)
            throws IOException, InterruptedException {
        new HttpsRenewal(operator.settings(), terminal).run(operator.storage(), host);
    }

    /** A client whose certificate file is not in the folder has probably logged in with an invitation. */
    private String renewalCommand(String name) throws IOException {
        if (authority().accessOf(name) == Certificates.Access.BROWSER) {
            return "devlog certs issue " + name + " --browser";
        }
        return (Files.exists(authority().certificateFile(name)) ? "devlog certs issue " : "devlog invite ") + name;
    }

    private Authority authority() {
        return new TlsFiles(operator.settings()).authority();
    }
}
