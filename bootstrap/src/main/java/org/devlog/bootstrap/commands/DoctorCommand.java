package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.net.URLConnection;
import java.nio.file.Files;
import java.security.GeneralSecurityException;
import java.security.cert.X509Certificate;
import java.time.Clock;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.adapter.web.acme.SiteCertificates;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.answers.HealthJson;
import org.devlog.apimodel.answers.PostSummaryJson;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.Finding;
import org.devlog.bootstrap.backups.DailyBackups;
import org.devlog.bootstrap.server.HttpsWiring;
import org.devlog.bootstrap.server.PortCheck;
import org.devlog.bootstrap.settings.MistypedSettings;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.bootstrap.settings.TlsFiles;
import org.devlog.bootstrap.storage.ChosenStorage;
import org.devlog.cli.client.ApiAccess;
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
                "Show the current settings, check the certificates, ports and database, and say how to fix any problem.")
public final class DoctorCommand implements Callable<Integer> {
    private final OperatorContext operator;
    private final Terminal terminal;
    private boolean failed;

    /** Returns what to show if all is well, and throws an exception if not. */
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
        List<String> adapterSettings = ChosenStorage.settingNames(settings);
        showSettings(settings, adapterSettings);
        terminal.say("");
        MistypedSettings.warnings(operator.environment(), adapterSettings).forEach(this::warn);
        TlsFiles files = new TlsFiles(settings);
        ChosenStorage storage = operator.storage();
        check("Client certificate", () -> checkClientCertificate(files));
        boolean running = !operator.isLaptop() && checkServer(settings, files, storage);
        boolean apiIsNamed = operator.environment().containsKey(Setting.DEVLOG_API.name());
        if (files.hasClient() && (running || files.login().isPresent() || apiIsNamed)) {
            check("Author's API", () -> checkApi(files));
        }
        return failed ? 1 : 0;
    }

    private void showSettings(Settings settings, List<String> adapterSettings) {
        List<List<String>> rows = new ArrayList<>();
        for (Setting setting : Setting.values()) {
            rows.add(List.of(setting.name(), displayValue(settings, setting)));
        }
        for (String name : adapterSettings) {
            rows.add(List.of(name, settings.get(name).isPresent() ? "(set, hidden)" : "-"));
        }
        terminal.table("", List.of("SETTING", "VALUE"), rows);
        terminal.say("The blog's devlog.yml replaces the default title, description, author, language and time zone.");
    }

    private String checkApi(TlsFiles files) {
        ApiClient api = new ApiClient(files.clientAccess(), this::warn);
        int posts = api.get("/api/posts").as(PostSummaryJson.Page.class).total();
        return "lets this client in, and shows " + Phrases.count(posts, "post");
    }

    /** Returns whether the server is running. */
    private boolean checkServer(Settings settings, TlsFiles files, ChosenStorage storage) {
        check("Server's certificate", () -> checkServerCertificate(files, storage));
        new StorageCheck(settings, storage).findings().forEach(finding -> report(finding.level(), finding.message()));
        check("Daily backups", () -> DailyBackups.describeNewest(settings));
        boolean running = isServerRunning(settings);
        if (settings.servesHttps() && running) {
            check("HTTPS", () -> checkHttps(settings, storage));
        }
        for (Setting port : settings.ports()) {
            check(port.name(), () -> checkPort(settings, port, running));
        }
        return running;
    }

    private static String displayValue(Settings settings, Setting setting) {
        if (!settings.isSet(setting)) {
            return "-";
        }
        return setting.isSecret() && setting != Setting.LIBSQL_URI ? "(set, hidden)" : settings.text(setting);
    }

    private String checkServerCertificate(TlsFiles files, ChosenStorage storage)
            throws IOException, GeneralSecurityException {
        if (files.needsAuthority()) {
            return "none yet; \"devlog serve\" makes it";
        }
        if (files.usesGeneratedServerCertificate()
                && !Files.exists(files.authority().serverFile())
                && !storage.exists()) {
            return "none here, as on an author's machine";
        }
        ServerTls.Loaded loaded = files.serverSources().load();
        loaded.warnings(Instant.now()).forEach(warning -> warn(warning + " See: devlog certs rotate --help"));
        return requireUnexpired(loaded.identity().certificate(), "devlog certs rotate") + " for "
                + String.join(" ", Certificates.hosts(loaded.identity().certificate()));
    }

    private String checkClientCertificate(TlsFiles files) throws IOException, GeneralSecurityException {
        warnOfExpiringClients(files);
        if (!files.hasClient()) {
            return "none here, so the author's commands will not work here";
        }
        ApiAccess access = files.clientAccess();
        String validity = requireUnexpired(access.client(), access.renewalCommand());
        return validity
                + files.login()
                        .map(login -> ", from the login to " + login.api())
                        .orElse("");
    }

    /** Looks only at the newest certificate of each name, since that has replaced the earlier ones. */
    private void warnOfExpiringClients(TlsFiles files) throws IOException {
        Revocations revocations = Revocations.read(files.authority());
        Map<String, X509Certificate> newest = new TreeMap<>();
        for (X509Certificate certificate : files.authority().issued()) {
            if (!revocations.contains(certificate)) {
                newest.put(Certificates.name(certificate), certificate);
            }
        }
        newest.forEach((name, certificate) -> Certificates.expiryWarning(
                        "The certificate \"" + name + "\"", certificate, Instant.now())
                .ifPresent(warning -> warn(warning + " Renew it with: devlog certs issue " + name)));
    }

    /** A further name that fails is only a warning, because the blog itself is not affected. */
    private String checkHttps(Settings settings, ChosenStorage storage) throws IOException {
        SiteCertificates certificates;
        try (BlogStore store = storage.open()) {
            certificates = HttpsWiring.certificates(settings, store.ports().records(), Clock.systemUTC());
            certificates.reload();
        } catch (Failure.Unavailable e) {
            throw new Failure.Unavailable(
                    "cannot be checked while the database is unreachable. The server keeps using the certificate that it has.");
        }
        for (AcmeCertificate further : certificates.further()) {
            report(further.isHealthy() ? Finding.Level.OK : Finding.Level.WARNING, "HTTPS: " + further.state());
        }
        if (!certificates.main().isHealthy()) {
            throw new Failure.Unavailable(certificates.main().state());
        }
        return certificates.main().state();
    }

    private static String requireUnexpired(X509Certificate certificate, String remedy) throws GeneralSecurityException {
        if (Certificates.expiry(certificate).isBefore(Instant.now())) {
            throw new GeneralSecurityException(
                    "It expired on " + Certificates.lastDay(certificate) + ". Replace it with: " + remedy);
        }
        return "valid until " + Certificates.lastDay(certificate);
    }

    private static String checkPort(Settings settings, Setting port, boolean running) {
        Optional<String> problem = PortCheck.problem(settings, port);
        if (problem.isPresent() && !running) {
            throw new Failure.Conflict(problem.get());
        }
        return settings.text(port) + (problem.isPresent() ? " is in use by Devlog" : " is free");
    }

    private static boolean isServerRunning(Settings settings) {
        try {
            URLConnection health =
                    settings.addresses().localUrl("/health").toURL().openConnection();
            health.setConnectTimeout(2_000);
            health.setReadTimeout(2_000);
            return Json.read(health.getInputStream().readNBytes(100), HealthJson.class)
                    .status()
                    .equals("ok");
        } catch (IOException | IllegalArgumentException e) {
            return false;
        }
    }

    private void check(String subject, Check check) {
        try {
            report(Finding.Level.OK, subject + ": " + check.run());
        } catch (IOException | GeneralSecurityException | Failure | ApiFailure e) {
            report(Finding.Level.FAULT, subject + ": " + e.getMessage());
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
