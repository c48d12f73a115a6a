package org.devlog.adapter.persistence;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.application.testing.FreePorts;

/** Forwards HTTP requests to a port on loopback and records them. It can lose an answer, or give none at all. */
public final class RecordingProxy implements AutoCloseable {
    /** {@code Content-Length: 12}. */
    private static final Pattern CONTENT_LENGTH = Pattern.compile("(?i)content-length: (\\d+)");

    private final ServerSocket listener = new ServerSocket(FreePorts.free(), 50, InetAddress.getLoopbackAddress());
    private final ExecutorService threads = Executors.newCachedThreadPool();
    private final List<String> requests = new CopyOnWriteArrayList<>();
    private final int target;

    private volatile Predicate<String> loseAnswer = request -> false;
    private volatile boolean silent;

    public RecordingProxy(int target) throws IOException {
        this.target = target;

        threads.submit(() -> {
            while (true) {
                Socket client = listener.accept();
                threads.submit(() -> serve(client));
            }
        });
    }

    public URI uri() {
        return URI.create("http://127.0.0.1:" + listener.getLocalPort());
    }

    /** The body of each request so far. */
    public List<String> requests() {
        return requests;
    }

    /** The server gets these requests, and the client's connection is cut before the answer. */
    public void loseAnswerTo(Predicate<String> which) {
        loseAnswer = which;
    }

    /** Accepts requests and never answers, as when a network drops packets. */
    public void silence(boolean on) {
        silent = on;
    }

    private Void serve(Socket client) throws Exception {
        try (client;
                Socket server = new Socket(InetAddress.getLoopbackAddress(), target)) {
            client.setTcpNoDelay(true);
            server.setTcpNoDelay(true);
            InputStream fromClient = new BufferedInputStream(client.getInputStream());
            InputStream fromServer = new BufferedInputStream(server.getInputStream());
            while (true) {
                String request = readMessage(fromClient);
                if (silent) {
                    continue;
                }
                requests.add(request.substring(request.indexOf("\r\n\r\n") + 4));

                server.getOutputStream().write(request.getBytes(ISO_8859_1));
                String answer = readMessage(fromServer);
                if (loseAnswer.test(request)) {
                    return null;
                }
                client.getOutputStream().write(answer.getBytes(ISO_8859_1));
            }
        }
    }

    private static String readMessage(InputStream in) throws IOException {
        StringBuilder head = new StringBuilder();
        while (head.indexOf("\r\n\r\n", Math.max(0, head.length() - 4)) < 0) {
            head.append((char) new DataInputStream(in).readUnsignedByte());
        }
        Matcher length = CONTENT_LENGTH.matcher(head);
        return head + new String(in.readNBytes(length.find() ? Integer.parseInt(length.group(1)) : 0), ISO_8859_1);
    }

    @Override
    public void close() throws IOException {
        listener.close();
        threads.shutdownNow();
    }
}
