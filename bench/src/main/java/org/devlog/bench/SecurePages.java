package org.devlog.bench;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Compares a cached post over HTTPS and HTTP/2 with nginx and Caddy. Devlog gets its certificate from Pebble, as it
 * would from Let's Encrypt.
 */
record SecurePages(Bench bench) {
    /** Matches the summary of h2load, such as {@code finished in 3.30s, 41000.5 req/s}. */
    private static final Pattern RATE = Pattern.compile("finished in \\S+, ([\\d.]+) req/s");

    private static final int WARM_UP_SECONDS = 20;

    /** A server that runs until it is closed. */
    private record RunningServer(Process process, int port) implements AutoCloseable {
        Wrk.Target target() {
            return new Wrk.Target(port, process.toHandle());
        }

        @Override
        public void close() {
            process.destroyForcibly().onExit().join();
        }
    }

    void run() throws Exception {
        int plainPort = Bench.freePort();
        int httpsPort = Bench.freePort();
        try (DevlogServer plain = new DevlogServer(bench, Map.of());
                RunningServer pebble = pebble(plain.folder.resolve("certs/server.pem"), plainPort);
                DevlogServer devlog = new DevlogServer(
                        bench,
                        bench.home(),
                        plainPort,
                        Map.of(
                                "DEVLOG_HTTPS",
                                "auto",
                                "HTTPS_PORT",
                                String.valueOf(httpsPort),
                                "DEVLOG_URL",
                                "https://localhost:" + httpsPort,
                                "DEVLOG_ACME_DIRECTORY",
                                "https://localhost:" + pebble.port() + "/dir",
                                "DEVLOG_ACME_CA",
                                plain.folder.resolve("certs/ca.pem").toString()))) {
            plain.run("sync", bench.posts().toString());
            devlog.run("sync", bench.posts().toString());
            String path = CachedPages.typicalPost(plain);
            Path identity = plain.folder.resolve("certs/server.pem");
            Wrk.Target ours = new Wrk.Target(httpsPort, devlog.target().process());
            try (Nginx oneWorker = new Nginx(bench, 1, plain, List.of(path), Optional.of(identity));
                    Nginx allWorkers = new Nginx(
                            bench,
                            Runtime.getRuntime().availableProcessors(),
                            plain,
                            List.of(path),
                            Optional.of(identity));
                    RunningServer caddy = caddy(plain.get(path, "gzip"), identity)) {
                plain.close();
                awaitCertificate(devlog);
                rate(ours, path, WARM_UP_SECONDS);
                compare(path, ours, List.of(oneWorker.target(), allWorkers.target()), caddy.target());
            }
        }
    }

    private static void awaitCertificate(DevlogServer devlog) throws IOException, InterruptedException {
        for (int second = 0;
                second < 30 && devlog.metric("devlog_certificate_expiry_timestamp_seconds{kind=\"https\"") == 0;
                second++) {
            Thread.sleep(1_000);
        }
    }

    private void compare(String path, Wrk.Target ours, List<Wrk.Target> nginx, Wrk.Target caddy) throws IOException {
        Samples rates = new Samples();
        Samples ofNginx = new Samples();
        Samples ofCaddy = new Samples();
        for (int round = 0; round < bench.rounds(); round++) {
            double best = 0;
            for (Wrk.Target peer : nginx) {
                best = Math.max(best, rate(peer, path, bench.seconds()));
            }
            double rate = rate(ours, path, bench.seconds());
            rates.add(rate);
            ofNginx.add(rate / best);
            ofCaddy.add(rate / rate(caddy, path, bench.seconds()));
        }
        Bench.report("A cached post over HTTP/2", rates.format(0, "/s"));
        Bench.report("  ratio", ofNginx.format(2, " of nginx") + ", " + ofCaddy.format(1, " times Caddy"));
    }

    /** Each of 32 connections has one request open at a time, as under wrk. */
    private static double rate(Wrk.Target target, String path, int seconds) throws IOException {
        String output = Bench.run(new ProcessBuilder(
                "h2load",
                "-t1",
                "-c32",
                "-D" + seconds,
                "--warm-up-time=300ms",
                "-H",
                "Accept-Encoding: gzip",
                "-H",
                Wrk.BROWSER,
                "-H",
                Wrk.REFERRER,
                "https://localhost:" + target.port() + path));
        if (!output.contains("protocol: h2")
                || !output.contains(" 0 failed, 0 errored")
                || !output.contains(" 0 3xx, 0 4xx, 0 5xx")) {
            throw new IOException("Requests failed under load:\n" + output);
        }
        return Double.parseDouble(Bench.firstGroup(RATE, output));
    }

    private RunningServer pebble(Path identity, int challengePort) throws IOException, InterruptedException {
        int port = Bench.freePort();
        Path config =
                Files.writeString(bench.work().resolve("pebble.json"), """
                {"pebble": {"listenAddress": "127.0.0.1:%d", "certificate": "%s", "privateKey": "%<s", "httpPort": %d, "tlsPort": 1}}""".formatted(port, identity, challengePort));
        ProcessBuilder command = new ProcessBuilder("pebble", "-config", config.toString());
        command.environment()
                .keySet()
                .removeIf(name -> name.toLowerCase(Locale.ROOT).endsWith("_proxy"));
        command.environment().putAll(Map.of("PEBBLE_VA_NOSLEEP", "1", "PEBBLE_WFE_NONCEREJECT", "0"));
        return start(command, port);
    }

    /**
     * Caddy serves the same bytes and headers from a file, and has neither its admin port nor certificates of its own.
     */
    private RunningServer caddy(HttpResponse<byte[]> answer, Path identity) throws IOException, InterruptedException {
        int port = Bench.freePort();
        Path folder = Files.createDirectory(bench.work().resolve("caddy"));
        Files.write(folder.resolve("page.html"), answer.body());
        String headers = answer.headers().map().entrySet().stream()
                .filter(header -> !Nginx.OWN_HEADERS.contains(header.getKey().toLowerCase(Locale.ROOT)))
                .map(header ->
                        "header " + header.getKey() + " \"" + header.getValue().get(0) + "\"")
                .collect(Collectors.joining("\n"));
        Files.writeString(folder.resolve("Caddyfile"), """
                {
                admin off
                auto_https off
                }
                https://localhost:%d {
                bind 127.0.0.1
                tls %s %<s
                %s
                rewrite * /page.html
                file_server
                }
                """.formatted(port, identity, headers));
        ProcessBuilder command = new ProcessBuilder("caddy", "run").directory(folder.toFile());
        command.environment().putAll(Map.of("XDG_DATA_HOME", folder.toString(), "XDG_CONFIG_HOME", folder.toString()));
        return start(command, port);
    }

    private RunningServer start(ProcessBuilder command, int port) throws IOException, InterruptedException {
        Path log = bench.work().resolve("log-" + port);
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        Bench.awaitPort(process, port, log);
        return new RunningServer(process, port);
    }
}
