package org.devlog.adapter.web;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.server.netty.NettyEmbeddedServer;
import io.micronaut.runtime.server.EmbeddedServer;
import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import org.devlog.adapter.web.https.PublicListenerProperties;
import org.devlog.application.authoring.PostText;
import org.devlog.application.authoring.posts.FileInput;
import org.devlog.application.authoring.posts.PostInput;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.reading.CardPainter;
import org.devlog.application.storage.StorageFaults;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.domain.post.Post;
import org.devlog.format.postfile.PostFile;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.format.site.SiteBundle;
import org.jsoup.nodes.Document;

/** The public listener alone, on loopback, with a blog in memory. Tests write through the use cases. */
public final class TestBlog implements AutoCloseable {
    public static final String AUTHOR = "tester";

    public static final String HOST = "127.0.0.1";

    public final int port = FreePorts.free();

    private final Hits hits = new Hits();
    private final ApplicationContext context;

    public final Instance app = new Instance(new InMemoryBlog().ports());
    public final Http site = Http.of("http://" + HOST + ":" + port, null);

    public TestBlog() {
        this(port -> PublicListenerProperties.plain(HOST, port), blog -> {});
    }

    /** {@code listeners} gives the properties for a port, and {@code beforeStart} runs before that port opens. */
    public TestBlog(IntFunction<Map<String, Object>> listeners, Consumer<TestBlog> beforeStart) {
        List<Object> beans = new ArrayList<>(app.useCases());
        beans.add(new PublicSite(app.site, port, true, false, false));
        beans.add(new StorageFaults(app.clock, cause -> {}));
        beans.add(new TextPainter());
        beans.add(hits);
        context = ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .environmentPropertySource(false)
                .properties(withOneLoop(listeners.apply(port)))
                .singletons(beans.toArray())
                .start();
        beforeStart.accept(this);
        server().start();
    }

    public NettyEmbeddedServer server() {
        return (NettyEmbeddedServer) context.getBean(EmbeddedServer.class);
    }

    private static Map<String, Object> withOneLoop(Map<String, Object> listeners) {
        Map<String, Object> properties = new HashMap<>(listeners);
        for (String loop : List.of("default", "parent")) {
            properties.put("micronaut.netty.event-loops." + loop + ".num-threads", 1);
            properties.put("micronaut.netty.event-loops." + loop + ".shutdown-quiet-period", "0s");
        }
        return properties;
    }

    /** Returns the write that a post file stands for. */
    public static PostInput inputOf(String postFile) {
        PostFile file = PostFileReader.read(postFile, "", ZoneOffset.UTC);
        return FileInput.replacing(file, PostText.of(file.content()));
    }

    public static String escape(String parameter) {
        return URLEncoder.encode(parameter, UTF_8);
    }

    /** Creates a post from a file with front matter. */
    public Post post(String postFile) {
        return app.posts.create(AUTHOR, inputOf(postFile), null).post();
    }

    public void change(String slug, PostInput.Builder change) {
        app.posts.change(AUTHOR, slug, change.build(), post -> true);
    }

    /** Replaces the site's own files, such as {@code devlog.yml} and {@code .site/style.css}. */
    public void siteFiles(Map<String, String> files) {
        SortedMap<String, byte[]> bytes = new TreeMap<>();
        files.forEach((path, text) -> bytes.put(path, text.getBytes(UTF_8)));
        app.siteWriting.replace(AUTHOR, new SiteBundle("", "", "", bytes));
    }

    public String previewPath(String slug) {
        return URI.create(
                        app.previewing.link(app.post(slug), Duration.ofDays(1)).url())
                .getPath();
    }

    public Document page(String path) {
        return site.get(path).expect(200).html();
    }

    /** Returns how many responses have come straight from the cache. */
    public int cacheHits() {
        return hits.count.get();
    }

    public <T> T bean(Class<T> type) {
        return context.getBean(type);
    }

    /** Sends these bytes, and returns all that comes back. The request must make the server close the connection. */
    public String exchange(String request) throws IOException {
        try (Socket socket = new Socket(HOST, port)) {
            socket.setSoTimeout(60_000);
            socket.getOutputStream().write(request.replace("\n", "\r\n").getBytes(ISO_8859_1));
            return new String(socket.getInputStream().readAllBytes(), ISO_8859_1);
        }
    }

    @Override
    public void close() {
        context.close();
    }

    private static final class Hits implements PublicSite.HitCounter {
        final AtomicInteger count = new AtomicInteger();

        @Override
        public void countHit(String route, int status, long nanos) {
            count.incrementAndGet();
        }
    }

    /** Gives a social card's text in place of a picture. */
    private static final class TextPainter implements CardPainter {
        @Override
        public byte[] paint(Card card) {
            return String.join("\n", card.title(), card.site(), card.footer()).getBytes(UTF_8);
        }
    }
}
