package org.devlog.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * One run of the benchmark.
 *
 * @param posts the folder that the cached, sync and watch parts use
 * @param earlier the checkout of another build, whose start is timed beside this one's
 * @param seconds how long the load lasts in each round
 */
public record Bench(Path home, Path work, Path posts, Optional<Path> earlier, int seconds, int rounds) {
    private static final int GENERATED_POSTS = 228;

    public static void main(String[] arguments) throws Exception {
        Runtime.getRuntime()
                .addShutdownHook(
                        new Thread(() -> ProcessHandle.current().descendants().forEach(ProcessHandle::destroy)));
        List<String> parts = new ArrayList<>(List.of(arguments).subList(2, arguments.length));
        Path work = Path.of(arguments[1]);
        String postsOption = removeOption(parts, "--posts", "");
        Path posts = postsOption.isEmpty()
                ? new PostGenerator().write(work.resolve("generated"), GENERATED_POSTS)
                : Path.of(postsOption).toRealPath();
        String against = removeOption(parts, "--against", "");
        Bench bench = new Bench(
                Path.of(arguments[0]),
                work,
                posts,
                against.isEmpty()
                        ? Optional.empty()
                        : Optional.of(Path.of(against).toAbsolutePath()),
                Integer.parseInt(removeOption(parts, "--seconds", "3")),
                Integer.parseInt(removeOption(parts, "--rounds", "5")));
        System.out.println(Runtime.getRuntime().availableProcessors() + " cores, Java " + Runtime.version()
                + ". Medians of " + bench.rounds() + " rounds, with the lowest and highest.");
        for (String part : parts.isEmpty() ? List.of("cached", "https", "sync", "watch", "large") : parts) {
            switch (part) {
                case "cached" -> new CachedPages(bench).run();
                case "https" -> new SecurePages(bench).run();
                case "flood" -> new Floods(bench).run();
                case "sync" -> new SyncTimes(bench).run();
                case "watch" -> new WatchLatency(bench).run();
                case "large" -> new LargeBlog(bench).run();
                case "soak" -> new Soak(bench).run();
                default ->
                    throw new IllegalArgumentException("There is no part " + part
                            + ". Choose from cached, https, sync, watch, large, flood and soak.");
            }
        }
    }

    static void report(String what, String figure) {
        System.out.printf(Locale.ROOT, "%-48s %s%n", what, figure);
    }

    /** Runs a command and returns its output. Throws an exception if the command fails. */
    public static String run(ProcessBuilder command) throws IOException {
        Process process = command.redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.onExit().join().exitValue() != 0) {
            throw new IOException(command.command() + " failed:\n" + output);
        }
        return output;
    }

    static double millis(Callable<?> work) throws Exception {
        long start = System.nanoTime();
        work.call();
        return (System.nanoTime() - start) / 1e6;
    }

    /** Returns group 1 of the first match. */
    static String firstGroup(Pattern pattern, String text) {
        Matcher matcher = pattern.matcher(text);
        if (!matcher.find()) {
            throw new IllegalArgumentException("There is no match for " + pattern + " in:\n" + text);
        }
        return matcher.group(1);
    }

    public static int freePort() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            return socket.getLocalPort();
        }
    }

    /** Waits until the server listens. If it exits first, this throws an exception that holds its log. */
    public static void awaitPort(Process server, int port, Path log) throws IOException, InterruptedException {
        while (server.isAlive()) {
            try {
                new Socket(InetAddress.getLoopbackAddress(), port).close();
                return;
            } catch (ConnectException notYet) {
                Thread.sleep(10);
            }
        }
        throw new IOException(Files.readString(log));
    }

    private static String removeOption(List<String> arguments, String flag, String fallback) {
        int index = arguments.indexOf(flag);
        if (index < 0) {
            return fallback;
        }
        arguments.remove(index);
        return arguments.remove(index);
    }
}
