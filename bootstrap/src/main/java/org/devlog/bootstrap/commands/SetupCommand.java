package org.devlog.bootstrap.commands;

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
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.adapter.web.acme.AcmeCertificate;
import org.devlog.bootstrap.server.PortCheck;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;
import org.devlog.cli.terminal.Terminal;
import org.devlog.domain.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code devlog setup}. */
@Command(
        name = "setup",
        description =
                "On the server, as root: turn on HTTPS for an address, check its DNS and ports, and start the service. By running this, you agree to the terms of the certificate authority.",
        footer = {
            "%nExamples:",
            "  devlog setup https://blog.example.com",
            "  devlog setup https://example.com --redirect www.example.com"
        })
public final class SetupCommand implements Callable<Integer> {
    private static final Duration CERTIFICATE_TIMEOUT = Duration.ofMinutes(4);
    private static final List<Setting> PORTS = List.of(Setting.PORT, Setting.HTTPS_PORT, Setting.MTLS_PORT);

    /** Matches the port at the end of a URL, such as {@code :8443/}. Group 1 is the number. */
    private static final Pattern PORT_IN_URL = Pattern.compile(":(\\d+)/?$");

    /** If the environment of this command has any of these settings, they are written to the service's file. */
    private static final List<Setting> COPIED_SETTINGS = List.of(
            Setting.PORT,
            Setting.HTTPS_PORT,
            Setting.MTLS_PORT,
            Setting.DEVLOG_BIND,
            Setting.DEVLOG_ACME_DIRECTORY,
            Setting.DEVLOG_ACME_CA,
            Setting.DEVLOG_ACME_EMAIL);

    private final OperatorContext operator;
    private final Terminal terminal;
    private final SystemdService systemd;

    @Parameters(paramLabel = "URL", description = "The blog's address.")
    String url;

    @Option(
            names = "--settings",
            paramLabel = "FILE",
            description = "The file with the service's settings. By default /etc/devlog.env.")
    Path file = Path.of("/etc/devlog.env");

    @Option(
            names = "--redirect",
            paramLabel = "NAME",
            split = ",",
            description = "A further name that redirects to the blog, such as www.example.com. May be repeated.")
    List<String> redirectHosts = new ArrayList<>();

    public SetupCommand(OperatorContext operator) {
        this.operator = operator;
        terminal = operator.terminal();
        systemd = new SystemdService(operator.environment());
    }

    /** Nothing is written until every check has passed. */
    @Override
    public Integer call() throws IOException, InterruptedException {
        if (!Files.isWritable(
                Files.exists(file) ? file : requireNonNull(file.toAbsolutePath().getParent()))) {
            throw new Failure.Conflict(file + " cannot be written. Run this as root: sudo devlog setup " + url);
        }
        ServiceSettings before = ServiceSettings.read(file);
        ServiceSettings service = withHttps(before);
        Settings settings = settingsToCheck(service);
        checkDns(settings.addresses().publicHost());
        checkPorts(settings, systemd.isRunning() ? portsOf(before) : Set.of());
        service.write();
        terminal.say("Wrote " + file);
        systemd.enableAndRestart();
        terminal.note("Started the service. Waiting for its certificate…");
        terminal.say(awaitCertificate(settings));
        terminal.say("The blog is at " + settings.site().url() + "\nKeep ports " + settings.port() + ", "
                + settings.httpsPort() + " and " + settings.mtlsPort() + " open. Next, on your laptop:\n  ssh "
                + settings.addresses().publicHost() + " sudo devlog invite laptop | devlog login");
        return 0;
    }

    /** Leaves out the files of secrets, which only the service reads, from its own folder. */
    private static Settings settingsToCheck(ServiceSettings service) {
        Map<String, String> values = new HashMap<>(service.values());
        values.keySet().removeIf(name -> name.endsWith(Setting.FILE_SUFFIX));
        values.keySet().removeIf(name -> !name.startsWith("DEVLOG_") && !name.endsWith("PORT"));
        return new Settings(values);
    }

    private ServiceSettings withHttps(ServiceSettings before) {
        ServiceSettings service = before.with(Setting.DEVLOG_URL, url.contains("://") ? url : "https://" + url)
                .with(Setting.DEVLOG_HTTPS, "auto");
        if (!"auto".equals(before.values().get(Setting.DEVLOG_HTTPS.name()))) {
            service = service.with(Setting.PORT, "80").with(Setting.DEVLOG_BIND, "0.0.0.0");
        }
        Matcher port = PORT_IN_URL.matcher(url);
        String earlierUrl = before.values().getOrDefault(Setting.DEVLOG_URL.name(), "");
        if (port.find()) {
            service = service.with(Setting.HTTPS_PORT, port.group(1));
        } else if (PORT_IN_URL.matcher(earlierUrl).find()) {
            service = service.with(Setting.HTTPS_PORT, Setting.HTTPS_PORT.defaultValue());
        }
        for (Setting setting : COPIED_SETTINGS) {
            String given = operator.environment().getOrDefault(setting.name(), "");
            if (!given.isEmpty()) {
                service = service.with(setting, given);
            }
        }
        if (!redirectHosts.isEmpty()) {
            service = service.with(Setting.DEVLOG_REDIRECT_HOSTS, String.join(",", redirectHosts));
        }
        return service;
    }

    /**
     * An address that is not this machine's is only a warning, because a server behind NAT does not have its public
     * address.
     */
    private void checkDns(String host) throws SocketException {
        try {
            for (InetAddress address : InetAddress.getAllByName(host)) {
                if (!address.isLoopbackAddress() && NetworkInterface.getByInetAddress(address) == null) {
                    terminal.warn(
                            host + " has the address " + address.getHostAddress()
                                    + ", which is not one of this machine's. That is fine only if traffic to that address is forwarded to this machine.");
                }
            }
        } catch (UnknownHostException e) {
            throw new Failure.NotFound(
                    host
                            + " is not in DNS. Give it an A or AAAA record with this server's address, and run this again. Nothing was changed.");
        }
    }

    /** Returns the ports that a service with these settings listens on. */
    private static Set<String> portsOf(ServiceSettings service) {
        Map<String, String> values = service.values();
        boolean servesHttps = "auto".equals(values.get(Setting.DEVLOG_HTTPS.name()));
        Set<String> ports = new HashSet<>();
        for (Setting port : PORTS) {
            if (servesHttps || port != Setting.HTTPS_PORT) {
                ports.add(values.getOrDefault(port.name(), port.defaultValue()));
            }
        }
        return ports;
    }

    /** The ports of the running service are not checked, because they become free when it restarts. */
    private static void checkPorts(Settings settings, Set<String> portsOfRunningService) {
        for (Setting port : PORTS) {
            if (portsOfRunningService.contains(settings.text(port))) {
                continue;
            }
            Optional<String> problem = PortCheck.problem(settings, port);
            if (problem.isPresent()) {
                throw new Failure.Conflict(problem.get()
                        + " To keep another web server on that port, put Devlog behind it: see docs/hosting.md."
                        + " Nothing was changed.");
            }
        }
    }

    /** The first line is about the blog's own host. The other lines are about further names. */
    private static boolean hasMainOrderFailed(String state) {
        return state.lines().limit(1).anyMatch(line -> line.contains(AcmeCertificate.FAILED));
    }

    private String awaitCertificate(Settings settings) throws InterruptedException {
        HttpClient http =
                HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        HttpRequest request = HttpRequest.newBuilder(settings.addresses().localUrl("/health/https"))
                .timeout(Duration.ofSeconds(5))
                .build();
        Instant deadline = Instant.now().plus(CERTIFICATE_TIMEOUT);
        while (Instant.now().isBefore(deadline)) {
            try {
                HttpResponse<String> state = http.send(request, HttpResponse.BodyHandlers.ofString());
                if (state.statusCode() == 200) {
                    return state.body();
                } else if (hasMainOrderFailed(state.body())) {
                    throw new Failure.Unavailable(state.body()
                            + "\nThe service keeps trying. When you have fixed the cause, run this command again.");
                }
            } catch (IOException notYet) {
                if (!systemd.isRunning()) {
                    break;
                }
            }
            Thread.sleep(500);
        }
        throw new Failure.Unavailable("The service has stopped, or has no certificate yet. See: journalctl -u devlog");
    }
}
