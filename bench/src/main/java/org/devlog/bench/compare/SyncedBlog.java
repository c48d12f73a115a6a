package org.devlog.bench.compare;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.devlog.bench.Bench;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** An empty Devlog on loopback, into which one folder is synced. */
final class SyncedBlog implements AutoCloseable {
    private final Path launcher;
    private final Path folder;
    private final int port = Bench.freePort();
    private final int mtlsPort = Bench.freePort();
    private final HttpClient http = HttpClient.newHttpClient();
    private final Process server;

    SyncedBlog(Path launcher, Path folder) throws IOException, InterruptedException {
        this.launcher = launcher;
        this.folder = Files.createDirectories(folder);
        Bench.run(command("certs", "init"));
        Path log = folder.resolve("server.log");
        server = command("serve")
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        Bench.awaitPort(server, port, log);
        Bench.awaitPort(server, mtlsPort, log);
    }

    /** Returns each file's result by its path. A file that fails does not stop the comparison. */
    Map<String, JsonNode> sync(Path blog) throws IOException {
        Path log = folder.resolve("sync.log");
        Process sync = command("sync", blog.toString(), "--json")
                .redirectError(log.toFile())
                .start();
        JsonNode report = new ObjectMapper().readTree(sync.getInputStream());
        sync.onExit().join();
        if (!report.has("results")) {
            throw new IOException("The sync failed:\n" + Files.readString(log));
        }
        Map<String, JsonNode> results = new HashMap<>();
        report.get("results").forEach(result -> results.put(result.path("path").asText(), result));
        return results;
    }

    /** Returns the HTML of a post's content, if a reader can get its page. */
    Optional<String> contentAt(String url) throws IOException, InterruptedException {
        HttpResponse<String> page =
                http.send(request(URI.create(url).getRawPath()), HttpResponse.BodyHandlers.ofString());
        Document document = Jsoup.parse(page.body());
        Element content = document.selectFirst("article > .prose");
        if (page.statusCode() != 200 || content == null) {
            return Optional.empty();
        }
        document.outputSettings().prettyPrint(false);
        return Optional.of(content.html());
    }

    boolean serves(String path) throws IOException, InterruptedException {
        try {
            return http.send(request(path), HttpResponse.BodyHandlers.discarding())
                            .statusCode()
                    < 400;
        } catch (IllegalArgumentException notAnAddress) {
            return false;
        }
    }

    @Override
    public void close() {
        server.destroy();
        server.onExit().join();
    }

    private HttpRequest request(String path) {
        return HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + (path.startsWith("/") ? "" : "/") + path))
                .version(HttpClient.Version.HTTP_1_1)
                .build();
    }

    /** No setting and no login comes from the user's shell, so the commands cannot reach a real blog. */
    private ProcessBuilder command(String... arguments) {
        List<String> words = new ArrayList<>(List.of(launcher.toString()));
        words.addAll(List.of(arguments));
        ProcessBuilder command = new ProcessBuilder(words).directory(folder.toFile());
        Map<String, String> environment = command.environment();
        environment.keySet().retainAll(Set.of("PATH", "JAVA_HOME", "DEVLOG_JAVA_OPTS"));
        environment.put("HOME", folder.toString());
        environment.put("PORT", String.valueOf(port));
        environment.put("MTLS_PORT", String.valueOf(mtlsPort));
        return command;
    }
}
