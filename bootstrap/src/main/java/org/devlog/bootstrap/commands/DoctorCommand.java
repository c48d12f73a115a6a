package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.HealthJson;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.bootstrap.backups.DailyBackups;
import org.devlog.bootstrap.server.HttpsWiring;
import org.devlog.bootstrap.server.Listeners;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.client.ApiClient;
import org.devlog.cli.client.ApiFailure;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.devlog.format.text.Phrases;
import picocli.CommandLine.Command;

/** {@code devlog doctor}. It changes nothing. */
@Command(
        name = "doctor",
        description =
                "Show the settings in force, check certificates, ports and database, and say how to mend what is wrong.")
public final class DoctorCommand implements Callable<Integer> {
    private final OperatorContext operator;
    private final Terminal terminal;
    private boolean failed;

    private interface Check {
        String run() throws IOException, GeneralSecurityException;
    }

    public DoctorCommand(OperatorContext operator) {
        this.operator = operator;
        this.terminal = operator.terminal();
    }

    @Override
    public Integer call() {
        Settings settings = operator.settings();
        List<String> ofAdapters = ChosenStorage.settingNames(settings);
        terminal.table(
                "",
                List.of("SETTING", "VALUE"),
                Stream.concat(
                                Arrays.stream(Setting.values())
                                        .map(setting -> List.of(setting.name(), shown(settings, setting))),
                                ofAdapters.stream()
                                        .map(name ->
                                                List.of(name, settings.get(name).isPresent() ? "(set, hidden)" : "-")))
                        .toList());
        terminal.say("");
        Setting.mistyped(operator.environment(), ofAdapters).forEach(this::warn);
        TlsFiles files = new TlsFiles(settings);
        ChosenStorage storage = operator.storage();
        check("Client certificate", () -> client(files));
        boolean running = !operator.isLaptop() && checkServer(settings, files, storage);
        if (files.hasClient()
                && (running
                        || files.login().isPresent()
                        || operator.environment().containsKey(Setting.DEVLOG_API.name()))) {
            check(
                    "Author's API",
                    () -> "lets this client in, and shows "
                            + Phrases.count(
                                    new ApiClient(files.client(), this::warn)
                                            .get("/api/posts")
                                            .as(PostSummaryJson.Page.class)
                                            .total(),
                                    "post"));
        }
        return failed ? 1 : 0;
    }

    /** Returns whether the server is running. */
    private boolean checkServer(Settings settings, TlsFiles files, ChosenStorage storage) {
        check("Server's certificate", () -> server(files, storage));
        database(storage);
        check("Daily backups", () -> DailyBackups.state(settings));
        boolean running = isDevlog(settings);
        if (settings.endsTls() && running) {
            check("HTTPS", () -> https(settings, storage));
        }
        for (Setting port : settings.ports()) {
            check(port.name(), () -> port(settings, port, running));
        }
        return running;
    }

    private static String shown(Settings settings, Setting setting) {
        if (!settings.isSet(setting)) {
            return "-";
        }
        return setting.isSecret() && setting != Setting.LIBSQL_URI ? "(set, hidden)" : settings.text(setting);
    }

    private String server(TlsFiles files, ChosenStorage storage) throws IOException, GeneralSecurityException {
        if (files.needsAuthority()) {
            return "none yet; \"devlog serve\" makes it";
        }
        if (files.isServerOurs() && !Files.exists(files.authority().server()) && !storage.exists()) {
            return "none here, as on an author's machine";
        }
        ServerTls.Loaded loaded = files.server().load();
        loaded.warnings(Instant.now()).forEach(warning -> warn(warning + " See: devlog certs rotate --help"));
        return valid(loaded.identity().certificate(), "devlog certs rotate") + " for "
                + String.join(" ", Certificates.hosts(loaded.identity().certificate()));
    }

    private String client(TlsFiles files) throws IOException, GeneralSecurityException {
        Revocations revocations = Revocations.read(files.authority());
        Map<String, X509Certificate> newest = new TreeMap<>();
        files.authority().issued().stream()
                .filter(one -> !revocations.contains(one))
                .forEach(one -> newest.put(Certificates.name(one), one));
        newest.forEach((name, one) -> Certificates.expiryWarning("The certificate \"" + name + "\"", one, Instant.now())
                .ifPresent(warning -> warn(warning + " Renew it with: devlog certs issue " + name)));
        return files.hasClient()
                ? valid(files.client().client(), "devlog certs issue NAME")
                        + files.login()
                                .map(login -> ", from the login to " + login.api())
                                .orElse("")
                : "none here, so the author's commands will not work here";
    }

    private static String https(Settings settings, ChosenStorage storage) throws IOException {
        AcmeCertificate certificate;
        try (BlogStore store = storage.open()) {
            certificate = HttpsWiring.certificate(settings, store.ports().records(), Clock.systemUTC());
            certificate.read();
        } catch (Failure.Unavailable away) {
            throw new Failure.Unavailable(
                    "cannot be checked while the database is away. The server goes on with the certificate that it has.");
        }
        if (certificate.isFailing() || certificate.current().isEmpty()) {
            throw new Failure.Unavailable(certificate.state());
        }
        return certificate.state();
    }

    private static String valid(X509Certificate certificate, String remedy) throws GeneralSecurityException {
        if (Certificates.expiry(certificate).isBefore(Instant.now())) {
            throw new GeneralSecurityException(
                    "It expired on " + Certificates.lastDay(certificate) + ". Replace it with: " + remedy);
        }
        return "valid until " + Certificates.lastDay(certificate);
    }

    private void database(ChosenStorage storage) {
        if (!storage.exists()) {
            report(Finding.Level.OK, "Database: none yet; \"devlog serve\" makes " + storage.name());
            return;
        }
        try (BlogStore store = storage.open()) {
            store.check()
                    .forEach(finding ->
                            report(finding.level(), "Database: " + storage.name() + " " + finding.message()));
        } catch (IOException | RuntimeException e) {
            report(Finding.Level.FAULT, "Database: " + (e instanceof Failure ? e.getMessage() : e));
        }
    }

    private static String port(Settings settings, Setting port, boolean running) {
        Optional<String> fault = Listeners.fault(settings, port);
        if (fault.isPresent() && !running) {
            throw new Failure.Conflict(fault.get());
        }
        return settings.text(port) + (fault.isPresent() ? " is in use by Devlog" : " is free");
    }

    private static boolean isDevlog(Settings settings) {
        try {
            URLConnection health = settings.onThisMachine("/health").toURL().openConnection();
            health.setConnectTimeout(2_000);
            health.setReadTimeout(2_000);
            return Json.read(health.getInputStream().readNBytes(100), HealthJson.class)
                    .status()
                    .equals("ok");
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private void check(String what, Check check) {
        try {
            report(Finding.Level.OK, what + ": " + check.run());
        } catch (IOException | GeneralSecurityException | Failure | ApiFailure e) {
            report(Finding.Level.FAULT, what + ": " + e.getMessage());
        }
    }

    private void warn(String warning) {
        report(Finding.Level.WARNING, warning);
    }

    private void report(Finding.Level level, String line) {
        failed |= level == Finding.Level.FAULT;
        switch (level) {
            case OK -> terminal.say(Terminal.Colour.GREEN, "ok    ", line);
            case WARNING -> terminal.say(Terminal.Colour.YELLOW, "warn  ", line);
            case FAULT -> terminal.say(Terminal.Colour.RED, "FAIL  ", line);
        }
    }
}
