package org.devlog.bench;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * Compares cached pages with nginx. Also measures what statistics, tracing and logging cost, and the size of the post
 * list.
 */
record CachedPages(Bench bench) {
    private static final int TYPICAL_BYTES = 26_000;

    private static final class Measurements {
        private final Samples rate = new Samples();
        private final Samples p99 = new Samples();
        private final Samples cpu = new Samples();

        double add(Wrk.Result result) {
            rate.add(result.rate());
            p99.add(result.p99Millis());
            cpu.add(result.cpuMicros());
            return result.rate();
        }

        @Override
        public String toString() {
            return rate.format(0, "/s")
                    + String.format(Locale.ROOT, ", p99 %.2f ms, %.1f us of CPU each", p99.median(), cpu.median());
        }
    }

    void run() throws Exception {
        try (DevlogServer devlog = new DevlogServer(bench, Map.of())) {
            devlog.run("sync", bench.posts().toString());
            List<String> paths = List.of(typicalPost(devlog), "/", "/feed.xml");
            try (Nginx oneWorker = new Nginx(bench, 1, devlog, paths);
                    Nginx allWorkers = new Nginx(bench, Runtime.getRuntime().availableProcessors(), devlog, paths)) {
                new Wrk(bench, 32, 10).run(devlog.target(), paths);
                for (String path : paths) {
                    Bench.report(
                            "Cached " + path,
                            devlog.get(path, "identity").body().length + " bytes, "
                                    + devlog.get(path, "gzip").body().length + " in gzip, "
                                    + devlog.get(path, "br").body().length + " in Brotli");
                    compare(List.of(path), devlog.target(), "nginx", oneWorker.target(), allWorkers.target());
                }
            }
            try (DevlogServer withoutStatistics = new DevlogServer(bench, Map.of("DEVLOG_STATS", "off"))) {
                withoutStatistics.run("sync", bench.posts().toString());
                new Wrk(bench, 32, 10).run(withoutStatistics.target(), paths);
                Bench.report("The post with statistics on", "");
                compare(paths.subList(0, 1), devlog.target(), "with them off", withoutStatistics.target());
            }
            compareWithMonitoring(devlog, paths.subList(0, 1));
            double saved = 1
                    - (double) devlog.get("/api/posts", "identity").body().length
                            / devlog.get("/api/posts?include_content=true", "identity")
                                    .body()
                                    .length;
            Bench.report(
                    "Post list against include_content", String.format(Locale.ROOT, "%.1f%% smaller", 100 * saved));
        }
    }

    /** Returns the post whose page is nearest to 26 KB. */
    static String typicalPost(DevlogServer devlog) throws IOException, InterruptedException {
        TreeMap<Integer, String> byDistance = new TreeMap<>();
        for (String path : devlog.posts().stream().limit(300).toList()) {
            byDistance.put(Math.abs(devlog.get(path, "identity").body().length - TYPICAL_BYTES), path);
        }
        return byDistance.firstEntry().getValue();
    }

    /** Each round loads the servers one after another. The ratio is against the peer that was fastest in that round. */
    private void compare(List<String> path, Wrk.Target ours, String peerName, Wrk.Target... peers) throws IOException {
        Wrk wrk = new Wrk(bench, 32);
        Measurements ourResults = new Measurements();
        Measurements peerResults = new Measurements();
        Samples ratio = new Samples();
        for (int round = 0; round < bench.rounds(); round++) {
            List<Wrk.Result> theirs = new ArrayList<>();
            for (Wrk.Target peer : peers) {
                theirs.add(wrk.run(peer, path));
            }
            ratio.add(ourResults.add(wrk.run(ours, path))
                    / peerResults.add(Collections.max(theirs, Comparator.comparing(Wrk.Result::rate))));
        }
        Bench.report("  Devlog", ourResults.toString());
        Bench.report("  " + peerName, peerResults.toString());
        Bench.report("  ratio", ratio.format(2, ""));
    }

    private void compareWithMonitoring(DevlogServer plain, List<String> path) throws Exception {
        HttpServer collector = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        collector.createContext("/", exchange -> {
            exchange.getRequestBody().readAllBytes();
            exchange.sendResponseHeaders(200, -1);
            exchange.close();
        });
        collector.start();
        try (DevlogServer monitored = new DevlogServer(
                bench,
                Map.of(
                        "OTEL_EXPORTER_OTLP_ENDPOINT",
                        "http://127.0.0.1:" + collector.getAddress().getPort(),
                        "DEVLOG_LOG_FORMAT",
                        "json",
                        "DEVLOG_LOG_LEVEL",
                        "debug"))) {
            monitored.run("sync", bench.posts().toString());
            new Wrk(bench, 32, 10).run(monitored.target(), path);
            Bench.report("The post with traces and debug logs on", "");
            compare(path, monitored.target(), "with both off", plain.target());
        } finally {
            collector.stop(0);
        }
    }
}
