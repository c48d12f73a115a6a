package org.devlog.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Loads a server on loopback for a fixed time, from one thread of wrk. The requests ask for gzip, and look like those
 * of a browser that followed a link.
 */
record Wrk(Bench bench, int connections, int seconds) {
    static final String BROWSER =
            "User-Agent: Mozilla/5.0 (X11; Linux x86_64) AppleWebKit/537.36 (KHTML, like Gecko) Chrome/140.0.0.0 Safari/537.36";
    static final String REFERRER = "Referer: https://news.example/item?id=1";

    private static final String SUMMARY = """
            done = function(s, latency)
              io.write(string.format("RESULT %d %d %d %d %d", s.requests, s.duration, latency:percentile(99), s.errors.status, s.errors.connect + s.errors.read + s.errors.write + s.errors.timeout))
            end
            """;

    private static final String EACH_PATH_IN_TURN = """
            local requests, at = {}, 0
            init = function() for path in io.lines("paths") do requests[#requests + 1] = wrk.format("GET", path) end end
            request = function() at = at % #requests + 1; return requests[at] end
            """;

    Wrk(Bench bench, int connections) {
        this(bench, connections, bench.seconds());
    }

    /** A server on loopback, and the process whose CPU time is measured. */
    record Target(int port, ProcessHandle process) {
        long cpuNanos() {
            return Stream.concat(Stream.of(process), process.children())
                    .mapToLong(member ->
                            member.info().totalCpuDuration().orElseThrow().toNanos())
                    .sum();
        }
    }

    record Result(long requests, double seconds, double p99Millis, double cpuMicros, long refused, long broken) {
        double rate() {
            return requests / seconds;
        }
    }

    /** Fails unless every request was answered with success. */
    Result run(Target target, List<String> paths) throws IOException {
        Result result = runAllowingErrors(target, paths);
        if (result.refused() + result.broken() > 0) {
            throw new IOException("Requests failed under load: " + result);
        }
        return result;
    }

    Result runAllowingErrors(Target target, List<String> paths) throws IOException {
        Files.write(bench.work().resolve("paths"), paths);
        Files.writeString(bench.work().resolve("load.lua"), (paths.size() > 1 ? EACH_PATH_IN_TURN : "") + SUMMARY);
        long cpu = target.cpuNanos();
        String output = Bench.run(new ProcessBuilder(
                        "wrk",
                        "-t1",
                        "-c" + connections,
                        "-d" + seconds + "s",
                        "--timeout",
                        "30s",
                        "-s",
                        "load.lua",
                        "-H",
                        "Accept-Encoding: gzip",
                        "-H",
                        BROWSER,
                        "-H",
                        REFERRER,
                        "http://127.0.0.1:" + target.port() + paths.get(0))
                .directory(bench.work().toFile()));
        long[] figures = Arrays.stream(output.substring(output.indexOf("RESULT") + "RESULT ".length())
                        .strip()
                        .split(" "))
                .mapToLong(Long::parseLong)
                .toArray();
        return new Result(
                figures[0],
                figures[1] / 1e6,
                figures[2] / 1e3,
                (target.cpuNanos() - cpu) / 1e3 / figures[0],
                figures[3],
                figures[4]);
    }
}
