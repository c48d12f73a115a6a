package org.devlog.bench;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Five minutes of everything at once, on 1,000 connections, while the author writes. */
record Soak(Bench bench) {
    private static final String ANSWERS = "devlog_http_requests_seconds_count";

    void run() throws Exception {
        try (Devlog devlog = new Devlog(bench, Map.of())) {
            Writer writer = new Writer();
            devlog.run(
                    "sync", writer.write(bench.work().resolve("soak"), 10_000).toString());
            devlog.restart();
            try (Author author = new Author(devlog, "/blog/post-1")) {
                for (int minute = 1; minute <= 5; minute++) {
                    Wrk.Result result = new Wrk(bench, 1_000, 60)
                            .runAllowingErrors(devlog.target(), mix(writer, new Random(minute)));
                    author.check();
                    Bench.say(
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
                    .filter(line -> line.startsWith(ANSWERS))
                    .collect(Collectors.groupingBy(
                            line -> line.replaceFirst(".*status=\"(\\d+)\".*", "$1"),
                            TreeMap::new,
                            Collectors.summingLong(
                                    line -> (long) Double.parseDouble(line.substring(line.lastIndexOf(' '))))));
            Bench.say("Answers by status", byStatus + ", and " + devlog.errorsInLog() + " errors in the log");
        }
    }

    private static List<String> mix(Writer writer, Random random) {
        return Stream.generate(() -> switch (random.nextInt(20)) {
                    case 0 -> "/posts?search=" + writer.search();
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
