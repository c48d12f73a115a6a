package org.devlog.cli.watch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.InputStream;
import java.net.BindException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.format.text.Html;

/** Stands between the browser and the throw-away blog. It adds the script that follows saves, and the folder's faults, to each page. */
public final class LiveReload implements AutoCloseable {
    private static final String OWN_PATH = "/.watch/";
    private static final Set<String> FORWARDED_HEADERS = Set.of("range", "accept", "if-range");
    private static final Set<String> DROPPED_HEADERS =
            Set.of("content-length", "transfer-encoding", "connection", "date", "etag");

    /** Matches what stands before the path of a request's target, such as {@code http://localhost:4000/} or {@code //}. */
    private static final Pattern BEFORE_PATH = Pattern.compile("^(?:\\w++://[^/]*+)?+/*+");

    private static final long PING_MILLIS = 15_000;

    private final HttpServer server;
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .proxy(HttpClient.Builder.NO_PROXY)
            .build();
    private final int blogPort;
    private volatile String site = "";
    private volatile List<FolderMirror.Note> notes = List.of();

    /** It starts from the clock, so that a page from an earlier run is out of date too. */
    private long version = System.currentTimeMillis();

    /** Takes the port at once, and answers only after {@link #start}. */
    public LiveReload(int port, int blogPort) throws IOException {
        this.blogPort = blogPort;
        // Without this, the JDK's server holds back the second part of each answer for 40 ms.
        System.setProperty("sun.net.httpserver.nodelay", "true");
        try {
            server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), port), 0);
        } catch (BindException e) {
            throw new Failure.Conflict(
                    "Cannot listen on port " + port + ": " + e.getMessage() + ". Choose another with --port.");
        }
        server.setExecutor(threads);
        server.createContext("/", this::answer);
    }

    void start() {
        server.start();
    }

    /** Tells every open page to fetch itself again. */
    synchronized void changed(List<FolderMirror.Note> now, String siteNow) {
        notes = now;
        site = siteNow;
        version++;
        notifyAll();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void answer(HttpExchange exchange) throws IOException {
        try (exchange) {
            String path = exchange.getRequestURI().getRawPath();
            if (!OwnPages.sent(exchange.getRequestHeaders()::getFirst)) {
                send(exchange, 403, "text/plain", OwnPages.REFUSAL.getBytes(UTF_8));
            } else if (path.equals(OWN_PATH + "saves")) {
                streamSaves(exchange);
            } else if (path.equals(OWN_PATH + "watch.js") || path.equals(OWN_PATH + "watch.css")) {
                try (InputStream in = requireNonNull(LiveReload.class.getResourceAsStream(path.replace("/.", "/")))) {
                    send(exchange, 200, path.endsWith(".js") ? "text/javascript" : "text/css", in.readAllBytes());
                }
            } else {
                forward(exchange);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void streamSaves(HttpExchange exchange) throws IOException, InterruptedException {
        exchange.getResponseHeaders().set("Content-Type", "text/event-stream");
        exchange.sendResponseHeaders(200, 0);
        long sentVersion = 0;
        while (true) {
            sentVersion = versionAfter(sentVersion);
            exchange.getResponseBody().write(("retry: 500\ndata: " + sentVersion + "\n\n").getBytes(UTF_8));
            exchange.getResponseBody().flush();
        }
    }

    /** Waits for a newer version, but returns after a while. Only a write shows that the browser has closed the page. */
    private synchronized long versionAfter(long sentVersion) throws InterruptedException {
        long deadline = System.currentTimeMillis() + PING_MILLIS;
        while (version == sentVersion && System.currentTimeMillis() < deadline) {
            wait(PING_MILLIS);
        }
        return version;
    }

    private void forward(HttpExchange exchange) throws IOException, InterruptedException {
        long shown = versionAfter(0);
        String target = BEFORE_PATH.matcher(exchange.getRequestURI().toString()).replaceFirst("");
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + blogPort + "/" + target));
        exchange.getRequestHeaders().entrySet().stream()
                .filter(header -> FORWARDED_HEADERS.contains(header.getKey().toLowerCase(Locale.ROOT)))
                .forEach(header ->
                        request.header(header.getKey(), header.getValue().get(0)));
        HttpResponse<InputStream> answer = http.send(request.build(), HttpResponse.BodyHandlers.ofInputStream());
        answer.headers().map().entrySet().stream()
                .filter(header -> !DROPPED_HEADERS.contains(header.getKey()))
                .forEach(header -> exchange.getResponseHeaders().put(header.getKey(), header.getValue()));
        if (answer.statusCode() == 301) {
            // A browser would remember a permanent redirect after the file has been renamed back.
            exchange.getResponseHeaders().set("Cache-Control", "no-store");
        }
        try (InputStream body = answer.body()) {
            String type = answer.headers().firstValue("Content-Type").orElse("");
            if (type.startsWith("text/html")) {
                String page = withAdditions(
                        new String(body.readAllBytes(), UTF_8),
                        exchange.getRequestURI().getRawPath(),
                        shown);
                send(exchange, answer.statusCode(), type, page.getBytes(UTF_8));
            } else {
                exchange.sendResponseHeaders(
                        answer.statusCode(),
                        answer.headers().firstValueAsLong("Content-Length").orElse(0));
                body.transferTo(exchange.getResponseBody());
            }
        }
    }

    private String withAdditions(String html, String path, long shown) {
        String items = notes.stream()
                .filter(note -> note.page().isEmpty() || note.page().equals(path))
                .limit(20)
                .map(note -> "<p class=\"" + (note.error() ? "error" : "warning") + "\">" + Html.escape(note.text())
                        + "</p>")
                .collect(Collectors.joining());
        String aside = "<aside id=\"Watch\" aria-label=\"Faults in the folder\" tabindex=\"0\" data-version=\"" + shown
                + "\" data-site=\"" + site + "\"" + (items.isEmpty() ? " hidden>" : ">") + items + "</aside>";
        StringBuilder page = new StringBuilder(html).insert(Math.max(0, html.lastIndexOf("</body>")), aside);
        int endOfHead = page.indexOf("</head>");
        if (endOfHead >= 0) {
            page.insert(
                    endOfHead,
                    "<link rel=\"stylesheet\" href=\"" + OWN_PATH + "watch.css\"><script defer src=\"" + OWN_PATH
                            + "watch.js\"></script>");
        }
        return page.toString();
    }

    private static void send(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.getResponseHeaders().set("Cache-Control", "no-store");
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }
}
