package org.devlog.bootstrap.commands;

import java.io.IOException;
import java.net.URI;
import java.net.URLConnection;
import java.security.GeneralSecurityException;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.devlog.bootstrap.monitoring.Logs;
import org.devlog.bootstrap.server.Server;
import org.devlog.bootstrap.server.Timing;
import picocli.CommandLine.Command;

/**
 * Starts a temporary server on loopback, publishes the examples and reads some pages. The launcher runs this to record
 * which classes are loaded, for its class archive.
 */
@Command(name = "rehearse", hidden = true)
public final class RehearseCommand implements Callable<Integer> {
    private static final List<String> PAGES = List.of(
            "/", "/blog/a-queue-in-one-table", "/posts?search=queue", "/feed.xml", "/api/posts", "/health", "/missing");

    @Override
    public Integer call() throws IOException, GeneralSecurityException {
        try (ThrowAwayBlog demo = new ThrowAwayBlog(Map.of())) {
            demo.isolate();
            Logs.start(demo.settings(), System.err);
            try (Server server = new Server(demo.settings(), demo::storage, Timing.REAL)) {
                DemoPosts.publishTo(demo);
                for (String page : PAGES) {
                    URLConnection connection = URI.create(demo.settings().site().url() + page)
                            .toURL()
                            .openConnection();
                    connection.setRequestProperty("Accept-Encoding", page.equals("/") ? "br" : "gzip");
                    connection.getContentLength();
                }
                return server.postCount() > 0 ? 0 : 1;
            }
        }
    }
}
