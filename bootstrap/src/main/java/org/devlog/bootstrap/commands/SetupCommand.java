package org.devlog.bootstrap.commands;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.net.InetAddress;
import java.net.NetworkInterface;
import java.net.SocketException;
import java.net.UnknownHostException;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.bootstrap.server.Listeners;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog setup}. */
@Command(
        name = "setup",
        description =
                "On the server, as root: turn on HTTPS for an address, check its DNS and ports, and start the service. This agrees to the certificate authority's terms.",
        footer = {"%nExample:", "  devlog setup https://blog.example.com"})
public final class SetupCommand implements Callable<Integer> {
    private static final Duration PATIENCE = Duration.ofMinutes(4);
    private static final List<Setting> PASSED_ON = List.of(
            Setting.PORT,
            Setting.HTTPS_PORT,
            Setting.MTLS_PORT,
            Setting.DEVLOG_BIND,
            Setting.DEVLOG_ACME_DIRECTORY,
            Setting.DEVLOG_ACME_CA,
            Setting.DEVLOG_ACME_EMAIL);

    private final OperatorContext operator;
    private final Terminal terminal;

    @Parameters(paramLabel = "URL", description = "The blog's address.")
    String url;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "The service's settings. By default /etc/devlog.env.")
    Path file = Path.of("/etc/devlog.env");

    public SetupCommand(OperatorContext operator) {
        this.operator = operator;
        terminal = operator.terminal();
    }

    /** Nothing is written until every check has passed. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isWritable(
                Files.exists(file) ? file : requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new Failure.Conflict(file + " cannot be written. Run this as root: sudo devlog setup " + url);
        }
        ServiceSettings before = ServiceSettings.read(file);
        ServiceSettings service = changed(before);
        // Its secrets' files are the service's to read, from its own folder.
        Settings settings = new Settings(service.values().entrySet().stream()
                .filter(line -> line.getKey().matches("(?!.*_FILE$)(DEVLOG_.*|.*PORT)"))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
        checkDns(settings.host());
        checkPorts(settings, systemctl("is-active", "devlog").isEmpty() ? before.values() : null);
        service.write();
        terminal.say("Wrote " + file);
        Optional<String> fault = systemctl("enable", "devlog");
        fault = fault.isPresent() ? fault : systemctl("restart", "devlog");
        if (fault.isPresent()) {
            throw new Failure.Unavailable("systemd did not start the service: " + fault.get()
                    + "\nWithout systemd, run \"devlog serve\" with those settings.");
        }
        terminal.note("Started the service. Waiting for its certificate…");
        terminal.say(awaitCertificate(settings));
        terminal.say("The blog is at " + settings.site().url() + "\nKeep ports " + settings.port() + ", "
                + settings.httpsPort() + " and " + settings.mtlsPort() + " open. Next, on your laptop:\n  ssh "
                + settings.host() + " sudo devlog invite laptop | devlog login");
        return 0;
    }

    private ServiceSettings changed(ServiceSettings before) {
        ServiceSettings service = before.with(Setting.DEVLOG_URL, url.contains("://") ? url : "https://" + url)
                .with(Setting.DEVLOG_HTTPS, "auto");
        if (!"auto".equals(before.values().get(Setting.DEVLOG_HTTPS.name()))) {
            service = service.with(Setting.PORT, "80").with(Setting.DEVLOG_BIND, "0.0.0.0");
        }
        Matcher port = Pattern.compile(":(\\d+)/?$").matcher(url);
        if (port.find()
                || before.values().getOrDefault(Setting.DEVLOG_URL.name(), "").matches(".*:\\d+/?")) {
            service = service.with(Setting.HTTPS_PORT, port.find(0) ? port.group(1) : Setting.HTTPS_PORT.fallback());
        }
        for (Setting setting : PASSED_ON) {
            String given = operator.environment().getOrDefault(setting.name(), "");
            service = given.isEmpty() ? service : service.with(setting, given);
        }
        return service;
    }

    /** A server behind NAT does not have its public address itself, so that is only a warning. */
    private void checkDns(String host) throws SocketException {
        try {
            for (InetAddress address : InetAddress.getAllByName(host)) {
                if (!address.isLoopbackAddress() && NetworkInterface.getByInetAddress(address) == null) {
                    terminal.warn(host + " has the address " + address.getHostAddress()
                            + ", which is not one of this machine's. That is right only if it leads here.");
                }
            }
        } catch (UnknownHostException e) {
            throw new Failure.NotFound(
                    host
                            + " is not in DNS. Give it an A or AAAA record with this server's address, and run this again. Nothing was changed.");
        }
    }

    /** A port that the running service holds will be free when it restarts. */
    private static void checkPorts(Settings settings, @Nullable Map<String, String> running) {
        List<Setting> ports = List.of(Setting.PORT, Setting.HTTPS_PORT, Setting.MTLS_PORT);
        Set<String> own = running == null
                ? Set.of()
                : ports.stream()
                        .filter(port ->
                                port != Setting.HTTPS_PORT || "auto".equals(running.get(Setting.DEVLOG_HTTPS.name())))
                        .map(port -> running.getOrDefault(port.name(), port.fallback()))
                        .collect(Collectors.toSet());
        ports.stream()
                .filter(port -> !own.contains(settings.text(port)))
                .flatMap(port -> Listeners.fault(settings, port).stream())
                .findFirst()
                .ifPresent(fault -> {
                    throw new Failure.Conflict(
                            fault
                                    + " To keep a web server there, put Devlog behind it instead: see docs/hosting.md. Nothing was changed.");
                });
    }

    private String awaitCertificate(Settings settings) throws InterruptedException {
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest ask = HttpRequest.newBuilder(settings.onThisMachine("/health/https"))
                .timeout(Duration.ofSeconds(5))
                .build();
        for (Instant end = Instant.now().plus(PATIENCE); Instant.now().isBefore(end); Thread.sleep(500)) {
            try {
                HttpResponse<String> state = http.send(ask, HttpResponse.BodyHandlers.ofString());
                if (state.statusCode() == 200) {
                    return state.body();
                } else if (state.body().contains(AcmeCertificate.FAILED)) {
                    throw new Failure.Unavailable(
                            state.body() + "\nThe service goes on trying. Once that is mended, run this again.");
                }
            } catch (IOException notYet) {
                if (systemctl("is-active", "devlog").isPresent()) {
                    break;
                }
            }
        }
        throw new Failure.Unavailable("The service has stopped, or has no certificate yet. See: journalctl -u devlog");
    }

    /** Returns what went wrong, if anything did. */
    private Optional<String> systemctl(String... arguments) throws InterruptedException {
        ProcessBuilder command = new ProcessBuilder(
                        Stream.concat(Stream.of("/usr/bin/env", "systemctl"), Stream.of(arguments))
                                .toList())
                .redirectErrorStream(true);
        command.environment().putAll(operator.environment());
        try {
            Process process = command.start();
            String said = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
            return process.waitFor() == 0 ? Optional.empty() : Optional.of(said);
        } catch (IOException e) {
            return Optional.of(String.valueOf(e.getMessage()));
        }
    }
}
