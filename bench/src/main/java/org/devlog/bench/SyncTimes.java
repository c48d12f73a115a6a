package org.devlog.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** Compares the author's commands with Hugo's build. Each is timed from the start of its process to the end. */
record SyncTimes(Bench bench) {
    private static final int WARM_UP_SYNCS = 4;

    void run() throws Exception {
        Path site = HugoSite.make(bench, "hugo");
        Samples hugo = new Samples();
        Samples firstSync = new Samples();
        Samples ratio = new Samples();
        Samples unchangedSync = new Samples();
        Samples publish = new Samples();
        Samples start = new Samples();
        Path file = new PostGenerator().write(bench.work().resolve("one"), 1).resolve("post-0.md");
        for (int round = 0; round < bench.rounds(); round++) {
            String out = "public" + round;
            double build = Bench.millis(() -> Bench.run(
                    new ProcessBuilder("hugo", "--quiet", "--buildFuture", "-d", out).directory(site.toFile())));
            try (DevlogServer devlog = new DevlogServer(bench, Map.of())) {
                double sync =
                        Bench.millis(() -> devlog.run("sync", bench.posts().toString()));
                hugo.add(build);
                firstSync.add(sync);
                ratio.add(sync / build);
                unchangedSync.add(
                        Bench.millis(() -> devlog.run("sync", bench.posts().toString())));
                publish.add(Bench.millis(() -> devlog.run("publish", file.toString(), "--slug", "one-more")));
                start.add(devlog.restart());
            }
        }
        Bench.report("Hugo's build", hugo.format(0, " ms"));
        Bench.report("First sync, into a server that has just started", firstSync.format(0, " ms"));
        Bench.report("  ratio", ratio.format(1, ""));
        Samples warm = timeWarmSyncs();
        Bench.report(
                "First sync, into a server that has run a while",
                warm.format(0, " ms") + String.format(Locale.ROOT, ", %.1f times Hugo", warm.median() / hugo.median()));
        Bench.report("Sync with nothing to do", unchangedSync.format(0, " ms"));
        Bench.report("Publish one file", publish.format(0, " ms"));
        Bench.report("Start to first page", start.format(0, " ms"));
    }

    /** Times syncs into one server, which is emptied before each by restoring the backup of an empty blog. */
    private Samples timeWarmSyncs() throws Exception {
        Samples samples = new Samples();
        try (DevlogServer devlog = new DevlogServer(bench, Map.of())) {
            devlog.run("backup", "empty.db");
            for (int round = -WARM_UP_SYNCS; round < bench.rounds(); round++) {
                devlog.run("restore", "empty.db", "--force");
                double sync =
                        Bench.millis(() -> devlog.run("sync", bench.posts().toString()));
                if (round >= 0) {
                    samples.add(sync);
                }
            }
        }
        return samples;
    }
}
