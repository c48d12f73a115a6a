package org.devlog.bench;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;

/**
 * Floods one part of a server for 20 seconds, and times a user of another part. If that user gets an error, the run
 * fails.
 */
record Floods(Bench bench) {
    private static final int SECONDS = 20;
    private static final int CONNECTIONS = 1_000;
    private static final int PAUSE_MILLIS = 50;

    void run() throws Exception {
        try (DevlogServer devlog = new DevlogServer(bench, Map.of())) {
            devlog.run("sync", bench.posts().toString());
            Random random = new Random(1);
            PostGenerator generator = new PostGenerator();
            List<String> junk = Stream.generate(() -> random.nextBoolean()
                            ? "/posts?search=" + generator.search()
                            : "/missing-" + random.nextLong())
                    .limit(50_000)
                    .toList();
            List<String> previews = Stream.generate(() ->
                            "/preview/" + Long.toHexString(random.nextLong()).repeat(3))
                    .limit(50_000)
                    .toList();
            Wrk flood = new Wrk(bench, CONNECTIONS, SECONDS);

            timeDuringFlood(
                    "A write, while readers flood", () -> flood.runAllowingErrors(devlog.target(), junk), devlog::edit);
            timeDuringFlood(
                    "A page, while strangers flood the author's port",
                    () -> handshakes(devlog),
                    () -> devlog.text("/"));
            timeDuringFlood(
                    "A new feed, while bogus previews flood",
                    () -> flood.runAllowingErrors(devlog.target(), previews),
                    () -> devlog.text("/feed.xml?tags=t" + random.nextLong()));
            Bench.report("Errors in the log", String.valueOf(devlog.errorsInLog()));
        }
    }

    /** Without a client certificate each handshake is refused, and wrk connects again at once. */
    private static String handshakes(DevlogServer devlog) throws IOException {
        return Bench.run(new ProcessBuilder(
                "wrk",
                "-t1",
                "-c" + CONNECTIONS,
                "-d" + SECONDS + "s",
                "https://127.0.0.1:" + devlog.mtlsPort + "/api/posts"));
    }

    private static void timeDuringFlood(String what, Callable<?> flood, Callable<?> userRequest) throws Exception {
        userRequest.call();
        FutureTask<?> flooding = new FutureTask<>(flood);
        new Thread(flooding).start();
        Samples times = new Samples();
        while (!flooding.isDone()) {
            times.add(Bench.millis(userRequest));
            Thread.sleep(PAUSE_MILLIS);
        }
        flooding.get();
        Bench.report(what, times.format(0, " ms"));
    }
}
