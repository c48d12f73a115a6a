package org.devlog.bootstrap.commands;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.signin.RandomTokens;
import org.devlog.application.provider.BlogStore;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.Messages;
import org.devlog.cli.Terminal;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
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
            @Option(names = "--read-only", description = "It can read, for Prometheus or backups, and not write.")
                    boolean readOnly,
            @Option(
                            names = "--days",
                            paramLabel = "N",
                            defaultValue = "365",
                            description = "How long it is valid. By default, a year.")
                    int days)
            throws IOException, GeneralSecurityException {
        checkDays(days);
        if (browser && readOnly) {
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
                    Certificates.lastDay(authority.issue(name, days, accessFor(authority, name, readOnly, terminal)));
            terminal.say("Wrote " + authority.certificateOf(name) + " and " + authority.keyOf(name) + ", valid until "
                    + until + ".");
            terminal.note("Copy both and ca.pem to the author's certificates folder, and set DEVLOG_CLIENT=" + name
                    + " there.");
        }
    }

    @Command(description = "List the certificates, and when each expires.")
    void list() throws IOException, GeneralSecurityException {
        ServerTls.Sources sources = new TlsFiles(operator.settings()).server();
        List<X509Certificate> trusted = sources.trusted().certificates();
        Revocations revocations = new Revocations(authority());
        revocations.readFile();
        List<List<String>> rows = new ArrayList<>();
        trusted.forEach(one -> rows.add(row(one, "CA", state(one))));
        if (Files.exists(authority().server()) || !new TlsFiles(operator.settings()).isServerOurs()) {
            X509Certificate server = sources.certificate().certificates().get(0);
            rows.add(row(server, "server", state(server) + ", for " + String.join(" ", Certificates.hosts(server))));
        }
        for (X509Certificate client : authority().issued()) {
            rows.add(row(
                    client,
                    Certificates.accessOf(client).name().toLowerCase(Locale.ROOT),
                    revocations.contains(client) ? "revoked" : state(client) + origin(client, trusted)));
        }
        terminal.table("", List.of("NAME", "KIND", "EXPIRES", "STATE"), rows);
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
        terminal.say("Revoked " + Messages.count(found.size(), "certificate") + " of " + name + ".");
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
            for (String name : lockedOut()) {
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

    /** A name that could only read stays so. */
    static Certificates.Access accessFor(Authority authority, String name, boolean readOnly, Terminal terminal)
            throws IOException {
        Certificates.Access earlier = authority.accessOf(name);
        if (!readOnly && earlier == Certificates.Access.READER) {
            terminal.note(name + " stays read-only. For a certificate that writes, choose another name.");
        } else if (earlier == Certificates.Access.BROWSER) {
            terminal.warn(name
                    + " was a browser's certificate, and this one is for the API. To renew that one: devlog certs issue "
                    + name + " --browser");
        }
        return readOnly || earlier == Certificates.Access.READER
                ? Certificates.Access.READER
                : Certificates.Access.AUTHOR;
    }

    static void checkDays(int days) {
        if (days < 1 || days > 3_650) {
            throw new Failure.Invalid("--days", "must be from 1 to 3650.");
        }
    }

    private Set<String> lockedOut() throws IOException {
        X509Certificate trusted = Pem.of(authority().trusted()).certificates().get(0);
        Revocations revocations = new Revocations(authority());
        revocations.readFile();
        List<X509Certificate> inUse = authority().issued().stream()
                .filter(one -> !revocations.contains(one))
                .toList();
        Set<String> names = inUse.stream().map(Certificates::name).collect(Collectors.toCollection(TreeSet::new));
        inUse.stream()
                .filter(one -> Certificates.isSignedBy(one, trusted))
                .map(Certificates::name)
                .forEach(names::remove);
        return names;
    }

    private Authority authority() {
        return new TlsFiles(operator.settings()).authority();
    }

    private static List<String> row(X509Certificate certificate, String kind, String state) {
        return List.of(
                Certificates.name(certificate),
                kind,
                Certificates.lastDay(certificate).toString(),
                state);
    }

    private static String state(X509Certificate certificate) {
        Duration left = Duration.between(Instant.now(), Certificates.expiry(certificate));
        return left.isNegative() ? "expired" : left.compareTo(Certificates.NOTICE) < 0 ? "expires soon" : "valid";
    }

    private static String origin(X509Certificate client, List<X509Certificate> trusted) {
        if (Certificates.isSignedBy(client, trusted.get(0))) {
            return "";
        }
        return trusted.stream().anyMatch(one -> Certificates.isSignedBy(client, one))
                ? ", from the old CA"
                : ", but its CA is no longer trusted";
    }
}
