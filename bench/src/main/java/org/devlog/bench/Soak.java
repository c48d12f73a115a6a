package org.devlog.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sends every kind of request for five minutes, on 1,000 connections, while the author writes. */
record Soak(Bench bench) {
    /** Matches the label of a metric, such as {@code status="200"}. */
    private static final Pattern STATUS_LABEL = Pattern.compile("status=\"(\\d+)\"");

    private static final String REQUEST_COUNT_METRIC = "devlog_http_requests_seconds_count";

    void run() throws Exception {
        try (DevlogServer devlog = new DevlogServer(bench, Map.of())) {
            PostGenerator generator = new PostGenerator();
            devlog.run(
                    "sync",
                    generator.write(bench.work().resolve("soak"), 10_000).toString());
            devlog.restart();
            try (BusyAuthor author = new BusyAuthor(devlog, "/blog/post-1")) {
                for (int minute = 1; minute <= 5; minute++) {
                    Wrk.Result result = new Wrk(bench, 1_000, 60)
                            .runAllowingErrors(devlog.target(), mix(generator, new Random(minute)));
                    author.check();
                    Bench.report(
                            "Minute " + minute,
                            String.format(
                                    Locale.ROOT,
                                    "%,.0f/s, p99 %.0f ms, %d broken connections, %.0f MB resident",
                                    result.rate(),
                                    result.p99Millis(),
                                    result.broken(),
                                    devlog.residentMegabytes()));
                }
            }
            Map<String, Long> byStatus = devlog.api("GET", "/metrics", "")
                    .lines()
                    .filter(line -> line.startsWith(REQUEST_COUNT_METRIC))
                    .collect(Collectors.groupingBy(
                            line -> Bench.firstGroup(STATUS_LABEL, line), TreeMap::new, Collectors.summingLong(line ->
                                    (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))));
            Bench.report("Answers by status", byStatus + ", and " + devlog.errorsInLog() + " errors in the log");
        }
    }

    private static List<String> mix(PostGenerator generator, Random random) {
        return Stream.generate(() -> switch (random.nextInt(20)) {
                    case 0 -> "/posts?search=" + generator.search();
                    case 1 -> "/missing-" + random.nextLong();
                    case 2, 3 -> "/blog/post-" + random.nextInt(10_000);
                    case 4 -> "/feed.xml";
                    case 5 -> "/api/posts?page=" + (1 + random.nextInt(50));
                    case 6, 7 -> "/?junk=" + random.nextLong();
                    default -> "/blog/post-" + random.nextInt(20);
                })
                .limit(100_000)
                .toList();
    }
}
