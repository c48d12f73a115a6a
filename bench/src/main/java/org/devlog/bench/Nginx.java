package org.devlog.bench;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * nginx, tuned for speed. It serves the responses of Devlog as static files, with the same gzip bytes and the same
 * headers.
 */
final class Nginx implements AutoCloseable {
    /** Each server sets these headers itself, so they are not copied from Devlog. */
    static final Set<String> OWN_HEADERS = Set.of("date", "etag", "content-length", "content-type", "x-request-id");

    private final int port = Bench.freePort();
    private final Process process;

    Nginx(Bench bench, int workers, DevlogServer devlog, List<String> paths) throws IOException, InterruptedException {
        this(bench, workers, devlog, paths, Optional.empty());
    }

    /** If {@code identity} names a file with a key and its certificate, nginx serves HTTPS and HTTP/2. */
    Nginx(Bench bench, int workers, DevlogServer devlog, List<String> paths, Optional<Path> identity)
            throws IOException, InterruptedException {
        Path folder = Files.createDirectory(bench.work().resolve("nginx-" + port));
        StringBuilder locations = new StringBuilder();
        for (String path : paths) {
            HttpResponse<byte[]> answer = devlog.get(path, "gzip");
            Files.write(folder.resolve("page" + paths.indexOf(path)), answer.body());
            locations.append("location = %s { try_files /page%d =404; default_type '%s';"
                    .formatted(
                            path,
                            paths.indexOf(path),
                            answer.headers().firstValue("content-type").orElseThrow()));
            answer.headers().map().forEach((name, values) -> {
                if (!OWN_HEADERS.contains(name.toLowerCase(Locale.ROOT))) {
                    locations.append(" add_header " + name + " \"" + values.get(0) + "\";");
                }
            });
            locations.append(" }\n");
        }
        String temporary = Stream.of("client_body", "proxy", "fastcgi", "uwsgi", "scgi")
                .map(kind -> kind + "_temp_path tmp;")
                .collect(Collectors.joining(" "));
        Files.writeString(folder.resolve("nginx.conf"), """
                daemon off; worker_processes %d; pid nginx.pid; events { worker_connections 2048; }
                http { access_log off; server_tokens off; keepalive_requests 100000000; open_file_cache max=100; %s
                  server { listen 127.0.0.1:%d reuseport%s; root %s;
                %s} }""".formatted(
                        workers,
                        temporary,
                        port,
                        identity.map(
                                        " ssl http2; ssl_protocols TLSv1.3; ssl_certificate %1$s; ssl_certificate_key %1$s"
                                                ::formatted)
                                .orElse(""),
                        folder,
                        locations));
        process = new ProcessBuilder("nginx", "-e", "stderr", "-p", folder.toString(), "-c", "nginx.conf")
                .inheritIO()
                .start();
        while (process.isAlive() && process.children().count() < workers) {
            Thread.sleep(10);
        }
    }

    Wrk.Target target() {
        return new Wrk.Target(port, process.toHandle());
    }

    @Override
    public void close() {
        process.destroy();
        process.onExit().join();
    }
}
