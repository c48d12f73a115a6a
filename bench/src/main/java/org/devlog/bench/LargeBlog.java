package org.devlog.bench;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Measures a blog of 10,000 generated posts: uncached requests compared with nginx, reading while the author writes,
 * and how the times grow from 1,000 posts.
 */
record LargeBlog(Bench bench) {
    private static final int POPULAR_PAGES = 20;

    void run() throws Exception {
        try (DevlogServer small = new DevlogServer(bench, Map.of());
                DevlogServer large = new DevlogServer(bench, Map.of())) {
            Path few = new PostGenerator().write(bench.work().resolve("1000"), 1_000);
            Path many = new PostGenerator().write(bench.work().resolve("10000"), 10_000);
            compareSizes(
                    "A whole sync",
                    1,
                    small,
                    large,
                    (devlog, round) ->
                            Bench.millis(() -> devlog.run("sync", (devlog.equals(small) ? few : many).toString())));
            compareSizes("Start to first page", bench.rounds(), small, large, (devlog, round) -> devlog.restart());
            if (bench.earlier().isPresent()) {
                compareStartWith(bench.earlier().get(), large, many);
            }
            measureReading(large);
            new Wrk(bench, 32, 15)
                    .run(
                            small.target(),
                            Stream.concat(
                                            small.posts().stream(),
                                            IntStream.rangeClosed(1, 90).mapToObj(page -> "/posts?page=" + page))
                                    .toList());
            String post = Files.readString(few.resolve("post-1.md"));
            compareSizes(
                    "One publish, by the API",
                    300,
                    small,
                    large,
                    (devlog, round) -> Bench.millis(() -> devlog.api("POST", "/api/posts", post + round)));
            small.emptyCache();
            large.emptyCache();
            compareSizes(
                    "An uncached post",
                    900,
                    small,
                    large,
                    (devlog, round) -> Bench.millis(() -> devlog.get("/blog/post-" + round, "gzip")));
            compareSizes(
                    "An uncached list page",
                    90,
                    small,
                    large,
                    (devlog, round) -> Bench.millis(() -> devlog.get("/posts?page=" + (round + 1), "gzip")));
            compareSizes("The home page, first after a write", 100, small, large, (devlog, round) -> {
                devlog.edit();
                return Bench.millis(() -> devlog.get("/", "gzip"));
            });
        }
    }

    private void compareStartWith(Path home, DevlogServer ours, Path posts) throws Exception {
        Samples earlier = new Samples();
        Samples ratio = new Samples();
        try (DevlogServer theirs = new DevlogServer(bench, home, Bench.freePort(), Map.of())) {
            theirs.run("sync", posts.toString());
            for (int round = 0; round < bench.rounds(); round++) {
                ours.close();
                double before = theirs.restart();
                theirs.close();
                earlier.add(before);
                ratio.add(ours.restart() / before);
            }
        }
        Bench.report("  beside the other build", ratio.format(2, "") + " of its " + earlier.format(0, " ms"));
    }

    private interface Cost {
        double millis(DevlogServer devlog, int round) throws Exception;
    }

    private static void compareSizes(String what, int rounds, DevlogServer small, DevlogServer large, Cost cost)
            throws Exception {
        Samples few = new Samples();
        Samples many = new Samples();
        for (int round = 0; round < rounds; round++) {
            few.add(cost.millis(small, round));
            many.add(cost.millis(large, round));
        }
        Bench.report(
                what,
                String.format(
                        Locale.ROOT,
                        "%.2f times: %s at 1,000 posts, %s at 10,000",
                        many.median() / few.median(),
                        few.format(1, " ms"),
                        many.format(1, " ms")));
    }

    private void measureReading(DevlogServer devlog) throws Exception {
        List<String> typical = List.of(CachedPages.typicalPost(devlog));
        List<String> posts = new ArrayList<>(devlog.posts());
        PostGenerator generator = new PostGenerator();
        List<String> searches = new ArrayList<>(Stream.generate(generator::search)
                .distinct()
                .limit(20_000)
                .map(words -> "/posts?search=" + words)
                .toList());
        try (Nginx oneWorker = new Nginx(bench, 1, devlog, typical);
                Nginx allWorkers = new Nginx(bench, Runtime.getRuntime().availableProcessors(), devlog, typical)) {
            Callable<Double> nginx = () -> Math.max(
                    new Wrk(bench, 32).run(oneWorker.target(), typical).rate(),
                    new Wrk(bench, 32).run(allWorkers.target(), typical).rate());
            measureUncached("Crawl of 10,000 posts", devlog, posts, nginx);
            measureUncached("Search in 10,000 posts", devlog, searches, nginx);
        }
        Samples p99 = new Samples();
        for (int round = 0; round < bench.rounds(); round++) {
            Collections.shuffle(searches, new Random(round));
            p99.add(new Wrk(bench, 1).run(devlog.target(), searches).p99Millis());
        }
        Bench.report("  p99 for one reader", p99.format(1, " ms"));
        Bench.report("Resident after reading", String.format(Locale.ROOT, "%.0f MB", devlog.residentMegabytes()));
        measureWhileWriting(
                devlog,
                Stream.concat(Stream.of("/"), posts.stream().sorted().limit(POPULAR_PAGES - 1))
                        .toList());
    }

    /** The cache is emptied before each round, and whatever the cache still answers is not counted. */
    private void measureUncached(String what, DevlogServer devlog, List<String> paths, Callable<Double> nginx)
            throws Exception {
        new Wrk(bench, 32, 30).run(devlog.target(), paths);
        Samples rate = new Samples();
        Samples ratio = new Samples();
        for (int round = 0; round < bench.rounds(); round++) {
            Collections.shuffle(paths, new Random(round));
            devlog.emptyCache();
            double hits = devlog.metric("devlog_cache_hits_total");
            Wrk.Result result = new Wrk(bench, 32).run(devlog.target(), paths);
            double rendered =
                    (result.requests() - (devlog.metric("devlog_cache_hits_total") - hits)) / result.seconds();
            rate.add(rendered);
            ratio.add(rendered / nginx.call());
        }
        Bench.report(what, rate.format(0, "/s") + ", " + ratio.format(3, " of nginx"));
    }

    private void measureWhileWriting(DevlogServer devlog, List<String> popular) throws Exception {
        Samples ratio = new Samples();
        try (BusyAuthor warmUp = new BusyAuthor(devlog, popular.get(1))) {
            new Wrk(bench, 32, 30).run(devlog.target(), popular);
            warmUp.check();
        }
        for (int round = 0; round < bench.rounds(); round++) {
            double undisturbed =
                    new Wrk(bench, 32).run(devlog.target(), popular).rate();
            try (BusyAuthor author = new BusyAuthor(devlog, popular.get(1))) {
                ratio.add(new Wrk(bench, 32).run(devlog.target(), popular).rate() / undisturbed);
                author.check();
            }
        }
        Bench.report(
                POPULAR_PAGES + " pages while the author writes 10/s",
                ratio.format(2, " of their undisturbed rate") + ", and no stale page");
        Bench.report("Resident after that", String.format(Locale.ROOT, "%.0f MB", devlog.residentMegabytes()));
    }
}
