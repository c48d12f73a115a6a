package org.devlog.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/** Floods one part of a server for 20 seconds, and times someone who uses another. Any answer but success fails the run. */
record Floods(Bench bench) {
    private static final int SECONDS = 20;
    private static final int CONNECTIONS = 1_000;
    private static final int PAUSE_MILLIS = 50;

    void run() throws Exception {
        try (Devlog devlog = new Devlog(bench, Map.of())) {
            devlog.run("sync", bench.posts().toString());
            Random random = new Random(1);
            Writer writer = new Writer();
            List<String> junk = Stream.generate(() ->
                            random.nextBoolean() ? "/posts?search=" + writer.search() : "/missing-" + random.nextLong())
                    .limit(50_000)
                    .toList();
            List<String> previews = Stream.generate(() ->
                            "/preview/" + Long.toHexString(random.nextLong()).repeat(3))
                    .limit(50_000)
                    .toList();
            Wrk flood = new Wrk(bench, CONNECTIONS, SECONDS);

            during("A write, while readers flood", () -> flood.runAllowingErrors(devlog.target(), junk), devlog::edit);
            during("A page, while strangers flood the author's port", () -> handshakes(devlog), () -> devlog.text("/"));
            during(
                    "A new feed, while bogus previews flood",
                    () -> flood.runAllowingErrors(devlog.target(), previews),
                    () -> devlog.text("/feed.xml?tags=t" + random.nextLong()));
            Bench.say("Errors in the log", String.valueOf(devlog.errorsInLog()));
        }
    }

    /** Without a client certificate each handshake is refused, and wrk connects again at once. */
    private static String handshakes(Devlog devlog) throws IOException {
        return Bench.run(new ProcessBuilder(
                "wrk",
                "-t1",
                "-c" + CONNECTIONS,
                "-d" + SECONDS + "s",
                "https://127.0.0.1:" + devlog.mtlsPort + "/api/posts"));
    }

    private static void during(String what, Callable<?> flood, Callable<?> use) throws Exception {
        use.call();
        FutureTask<?> flooding = new FutureTask<>(flood);
        new Thread(flooding).start();
        Samples times = new Samples();
        while (!flooding.isDone()) {
            times.add(Bench.millis(use));
            Thread.sleep(PAUSE_MILLIS);
        }
        flooding.get();
        Bench.say(what, times.show(0, " ms"));
    }
}
