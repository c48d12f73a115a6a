package org.devlog.bootstrap;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.SocketFactory;
import org.devlog.adapter.api.certs.PrivateFiles;

/**
 * The fuzz targets that send a request line and headers to a real server. The server must answer, must not answer 500,
 * and must log no stack trace. Text in double braces is repeated until it is nearly as long as a request line may be.
 */
final class FuzzRequests {
    private static final int REPEATED_LENGTH = 7_900;
    private static final int STATUS_LINE_START = "HTTP/1.1 200".length();

    /** While fuzzing, a slow answer is a finding. A replay in the tests waits, because no test measures time. */
    private static final int TIMEOUT_MILLIS = System.getProperty("target") == null ? 90_000 : 2_000;

    private static final Set<Integer> OWN_PORTS = ConcurrentHashMap.newKeySet();

    private static FuzzRequests running;

    private final Blog blog = new Blog(Files.createTempDirectory("devlog-fuzz-"));
    private final SocketFactory authorSockets;
    private final InputStream log;

    private FuzzRequests() throws IOException {
        OWN_PORTS.addAll(List.of(blog.port, blog.mtlsPort));
        blog.with("DEVLOG_BIND", "127.0.0.1").start();
        blog.file("in/a.zip", "An attachment");
        blog.ok(
                "publish",
                blog.file("in/hello.md", "---\ntitle: Hello\ntags: [java]\nseries: One\n---\n[A file](a.zip)"));
        authorSockets = blog.tlsAs("client").getSocketFactory();
        log = Files.newInputStream(blog.folder.resolve("log"));
        Runtime.getRuntime().addShutdownHook(new Thread(FuzzRequests::stop));
    }

    static boolean reader(byte[] input) {
        return send(input, false);
    }

    static boolean author(byte[] input) {
        return send(input, true);
    }

    static boolean isOwnPort(int port) {
        return OWN_PORTS.contains(port);
    }

    static void stop() {
        FuzzRequests stopping = running;
        running = null;
        if (stopping != null) {
            try {
                stopping.blog.close();
                stopping.log.close();
                PrivateFiles.deleteAll(stopping.blog.folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    /** Returns whether the server could read the request. */
    private static boolean send(byte[] input, boolean asAuthor) {
        try {
            if (running == null) {
                running = new FuzzRequests();
            }
            String head = headOf(input);
            int status = running.statusWithRetries(head, asAuthor);
            assertThat(new String(running.log.readAllBytes(), UTF_8)).doesNotContain("\tat ");
            assertThat(status).isNotEqualTo(500);
            return status != 0 && status != 400;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static String headOf(byte[] input) {
        String text = new String(input, ISO_8859_1).strip();
        int open = text.indexOf("{{");
        int close = text.indexOf("}}", open + 3);
        if (open >= 0 && close >= 0) {
            String part = text.substring(open + 2, close);
            text = text.substring(0, open) + part.repeat(REPEATED_LENGTH / part.length()) + text.substring(close + 2);
        }
        return text.replace("\n", "\r\n") + "\r\n\r\n";
    }

    /** An answer may be slow only because its classes were being loaded, so it gets further chances. */
    private int statusWithRetries(String head, boolean asAuthor) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                return status(head, asAuthor);
            } catch (SocketTimeoutException slow) {
                if (attempt == 10) {
                    throw slow;
                }
            }
        }
    }

    /** Returns 0 if the request is incomplete. The server need not answer such a request. */
    private int status(String head, boolean asAuthor) throws IOException {
        String lower = head.toLowerCase(Locale.ROOT);
        boolean mayBeIncomplete = lower.contains("content-length")
                || lower.contains("transfer-encoding")
                || lower.contains("sec-websocket-key")
                || head.chars().allMatch(c -> c <= ' ' || Character.isISOControl(c));
        SocketFactory sockets = asAuthor ? authorSockets : SocketFactory.getDefault();
        try (Socket socket = sockets.createSocket("127.0.0.1", asAuthor ? blog.mtlsPort : blog.port)) {
            socket.setSoTimeout(TIMEOUT_MILLIS);
            socket.setTcpNoDelay(true);
            // A reset frees the client's port at once. Thousands of connections would otherwise use up all ports.
            socket.setSoLinger(true, 0);
            socket.getOutputStream().write(head.getBytes(ISO_8859_1));
            if (mayBeIncomplete) {
                return 0;
            }
            String start = new String(socket.getInputStream().readNBytes(STATUS_LINE_START), ISO_8859_1);
            assertThat(start).startsWith("HTTP/1.").hasSize(STATUS_LINE_START);
            return Integer.parseInt(start.substring(start.length() - 3));
        }
    }
}
