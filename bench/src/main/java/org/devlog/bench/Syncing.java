package org.devlog.bench;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;

/** The author's commands beside Hugo, each from the start of its process to its end. */
record Syncing(Bench bench) {
    private static final int WARM_UP_SYNCS = 4;

    void run() throws Exception {
        Path site = HugoSite.make(bench, "hugo");
        Samples hugo = new Samples();
        Samples first = new Samples();
        Samples ratio = new Samples();
        Samples nothing = new Samples();
        Samples one = new Samples();
        Samples start = new Samples();
        Path file = new Writer().write(bench.work().resolve("one"), 1).resolve("post-0.md");
        for (int round = 0; round < bench.rounds(); round++) {
            String out = "public" + round;
            double build = Bench.millis(() -> Bench.run(
                    new ProcessBuilder("hugo", "--quiet", "--buildFuture", "-d", out).directory(site.toFile())));
            try (Devlog devlog = new Devlog(bench, Map.of())) {
                double sync =
                        Bench.millis(() -> devlog.run("sync", bench.posts().toString()));
                hugo.add(build);
                first.add(sync);
                ratio.add(sync / build);
                nothing.add(Bench.millis(() -> devlog.run("sync", bench.posts().toString())));
                one.add(Bench.millis(() -> devlog.run("publish", file.toString(), "--slug", "one-more")));
                start.add(devlog.restart());
            }
        }
        Bench.say("Hugo's build", hugo.show(0, " ms"));
        Bench.say("First sync, into a server that has just started", first.show(0, " ms"));
        Bench.say("  ratio", ratio.show(1, ""));
        Samples warm = warm();
        Bench.say(
                "First sync, into a server that has run a while",
                warm.show(0, " ms") + String.format(Locale.ROOT, ", %.1f times Hugo", warm.median() / hugo.median()));
        Bench.say("Sync with nothing to do", nothing.show(0, " ms"));
        Bench.say("Publish one file", one.show(0, " ms"));
        Bench.say("Start to first page", start.show(0, " ms"));
    }

    /** Times syncs into one server, which is emptied before each by restoring a backup of nothing. */
    private Samples warm() throws Exception {
        Samples samples = new Samples();
        try (Devlog devlog = new Devlog(bench, Map.of())) {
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
