package org.devlog.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Measures the time from saving a file until a client has the new page. Like an open browser tab, the client waits for
 * a notification and then fetches the page.
 */
record WatchLatency(Bench bench) {
    private static final int SAVES_A_ROUND = 4;
    private static final HttpClient HTTP =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();

    void run() throws Exception {
        Path site = HugoSite.make(bench, "watched");
        Path file = new PostGenerator().write(site.resolve("content/posts"), 1).resolve("post-0.md");
        String afterFirstLine = Files.readString(file).substring("---\n".length());
        Files.writeString(file, "---\nslug: watched\n" + afterFirstLine);
        int port = Bench.freePort();
        String base = "://localhost:" + port;
        measure(
                "hugo server",
                new ProcessBuilder("hugo", "server", "-D", "-F", "--port", String.valueOf(port))
                        .directory(site.toFile()),
                file,
                URI.create("http" + base + "/posts/watched/"),
                notifications -> listenToHugo(URI.create("ws" + base + "/livereload"), notifications));
        measure(
                "devlog watch",
                new ProcessBuilder(
                        bench.home().resolve("bin/devlog").toString(),
                        "watch",
                        site.resolve("content/posts").toString(),
                        "--port",
                        String.valueOf(port)),
                file,
                URI.create("http" + base + "/blog/watched"),
                notifications -> listenToDevlog(URI.create("http" + base + "/.watch/saves"), notifications));
    }

    private void measure(String name, ProcessBuilder command, Path file, URI page, Consumer<Semaphore> listen)
            throws Exception {
        Path log = bench.work().resolve("watch.log");
        Process process =
                command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
        try {
            double start = Bench.millis(() -> awaitStart(process, page, log));
            Semaphore notifications = new Semaphore(0);
            listen.accept(notifications);
            Samples saves = new Samples();
            for (int save = 0; save < SAVES_A_ROUND * bench.rounds(); save++) {
                // The pauses differ, so that saves fall at every moment of a timer's cycle.
                Thread.sleep(1_500 + 37L * save);
                notifications.drainPermits();
                saves.add(Bench.millis(() -> saveAndSee(file, page, notifications)));
            }
            Bench.report("A save shows in " + name, saves.format(0, " ms"));
            Bench.report("  its start, once", Math.round(start) + " ms");
        } finally {
            process.destroy();
            process.onExit().join();
        }
    }

    private static String saveAndSee(Path file, URI page, Semaphore notifications)
            throws IOException, InterruptedException {
        String word = "saved" + System.nanoTime();
        Files.writeString(file, "\n" + word + "\n", StandardOpenOption.APPEND);
        while (notifications.tryAcquire(10, TimeUnit.SECONDS)) {
            if (fetch(page).contains(word)) {
                return word;
            }
        }
        throw new IOException("A save never showed at " + page);
    }

    private static String awaitStart(Process process, URI page, Path log) throws IOException, InterruptedException {
        while (process.isAlive()) {
            try {
                return fetch(page);
            } catch (ConnectException notYet) {
                Thread.sleep(20);
            }
        }
        throw new IOException(Files.readString(log));
    }

    private static String fetch(URI page) throws IOException, InterruptedException {
        return HTTP.send(HttpRequest.newBuilder(page).build(), HttpResponse.BodyHandlers.ofString(UTF_8))
                .body();
    }

    private static void listenToDevlog(URI events, Semaphore notifications) {
        Stream<String> lines = HTTP.sendAsync(
                        HttpRequest.newBuilder(events).build(), HttpResponse.BodyHandlers.ofLines())
                .join()
                .body();
        Thread reader = new Thread(
                () -> lines.filter(line -> line.startsWith("data:")).forEach(line -> notifications.release()));
        reader.setDaemon(true);
        reader.setUncaughtExceptionHandler((thread, ended) -> notifications.release());
        reader.start();
    }

    private static void listenToHugo(URI socket, Semaphore notifications) {
        HTTP.newWebSocketBuilder()
                .buildAsync(socket, new WebSocket.Listener() {
                    @Override
                    public CompletionStage<?> onText(WebSocket from, CharSequence text, boolean last) {
                        notifications.release();
                        return WebSocket.Listener.super.onText(from, text, last);
                    }
                })
                .join();
    }
}
