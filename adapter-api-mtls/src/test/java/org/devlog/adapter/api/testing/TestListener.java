package org.devlog.adapter.api.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.micronaut.context.ApplicationContext;
import io.micronaut.http.ssl.CertificateProvider;
import io.micronaut.inject.qualifiers.Qualifiers;
import io.micronaut.runtime.server.EmbeddedServer;
import io.micronaut.web.router.Router;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.net.ssl.KeyManagerFactory;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.devlog.adapter.api.AuthorListener;
import org.devlog.adapter.api.AuthorListenerProperties;
import org.devlog.adapter.api.certs.Authority;
import org.devlog.adapter.api.certs.Certificates;
import org.devlog.adapter.api.certs.Certificates.Access;
import org.devlog.adapter.api.certs.Identity;
import org.devlog.adapter.api.certs.Pem;
import org.devlog.adapter.api.certs.Revocations;
import org.devlog.adapter.api.certs.ServerTls;
import org.devlog.adapter.api.operations.BackupSource;
import org.devlog.adapter.api.operations.MetricsSource;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.contract.Instance;
import org.devlog.application.provider.BlogStore;
import org.devlog.application.provider.StoragePorts;
import org.devlog.application.reading.PostAssets;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.format.markdown.model.RenderedHtml;

/** The author's listener alone, on the loopback address, with real mutual TLS and a blog in memory. */
public final class TestListener implements AutoCloseable {
    public final InMemoryBlog storage = new InMemoryBlog();
    public final Instance blog = new Instance(storage.ports());
    public final int port = FreePorts.free();
    public final Authority authority;
    public final Revocations revocations;
    public final Path backups;

    private final ApplicationContext context;

    public TestListener(Path folder) throws GeneralSecurityException, IOException {
        // A TLS handshake checks certificates against the real time.
        blog.clock.advance(Duration.between(blog.clock.instant(), Instant.now()));
        authority = new Authority(folder.resolve("certs"), blog.clock);
        authority.create(List.of());
        revocations = Revocations.read(authority);
        backups = folder.resolve("backups");

        Pem server = Pem.of(authority.serverFile());
        ServerTls tls =
                new ServerTls(new ServerTls.Sources(server, server, Pem.of(authority.trustedCasFile())), authority);
        Map<String, Object> properties = new HashMap<>(AuthorListenerProperties.of("127.0.0.1", port));
        properties.put("micronaut.netty.event-loops.default.shutdown-quiet-period", "0s");
        properties.put("micronaut.netty.event-loops.parent.shutdown-quiet-period", "0s");
        context = ApplicationContext.builder()
                .banner(false)
                .deduceEnvironment(false)
                .enableDefaultPropertySources(false)
                .environmentPropertySource(false)
                .properties(properties)
                .singletons(blog.useCases().toArray())
                .start();
        BlogStore store = new StubStore(new StoragePorts(storage, storage, storage, storage));
        AuthorListener.CookieKeys keys = new AuthorListener.CookieKeys(new byte[32], new byte[32]);
        context.registerSingleton(ServerTls.class, tls)
                .registerSingleton(CertificateProvider.class, tls, Qualifiers.byName(ServerTls.NAME))
                .registerSingleton(Revocations.class, revocations)
                .registerSingleton(Clock.class, blog.clock)
                .registerSingleton(AuthorListener.class, new AuthorListener(blog.site, "__Host-devlog", keys))
                .registerSingleton(StoragePorts.class, store.ports())
                .registerSingleton(BackupSource.class, new BackupSource(store, backups))
                .registerSingleton(MetricsSource.class, () -> "devlog_posts 3\n")
                .registerSingleton(PostAssets.class, new StubAssets());
        context.getBean(EmbeddedServer.class).start();
    }

    /** Returns a client with a new certificate from the listener's CA. */
    public Http client(String name, Access access) throws GeneralSecurityException, IOException {
        return client(authority.invite(name, 30, access));
    }

    /** Returns a client that trusts the listener and presents this certificate, or none if it is null. */
    public Http client(Identity identity) throws GeneralSecurityException, IOException {
        KeyManagerFactory keys = KeyManagerFactory.getInstance("SunX509");
        keys.init(identity == null ? null : identity.inMemoryKeyStore(), Identity.IN_MEMORY_PASSWORD.toCharArray());
        TrustManager trust =
                Certificates.trustManager(Pem.of(authority.trustedCasFile()).certificates());
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(keys.getKeyManagers(), new TrustManager[] {trust}, null);
        return Http.of("https://localhost:" + port, tls);
    }

    /** Lists every route, such as {@code GET /api/posts/{post}}. The HEAD twin of each GET route is left out. */
    public List<Route> routes() {
        return context.getBean(Router.class)
                .uriRoutes()
                .filter(route -> !route.getHttpMethodName().equals("HEAD"))
                .map(route -> Route.of(
                        route.getHttpMethodName(), route.getUriMatchTemplate().toString()))
                .distinct()
                .toList();
    }

    @Override
    public void close() {
        context.close();
    }

    /** A method and a path template. */
    public record Route(String method, String path) {
        /** Matches the pattern of a path variable, such as {@code :[^/]+}. */
        private static final Pattern VARIABLE_PATTERN = Pattern.compile(":[^}]*");

        static Route of(String method, String template) {
            return new Route(method, VARIABLE_PATTERN.matcher(template).replaceAll(""));
        }

        public boolean isConsole() {
            return path.startsWith("/console");
        }

        @Override
        public String toString() {
            return method + " " + path;
        }
    }

    private record StubStore(StoragePorts ports) implements BlogStore {
        @Override
        public long backUp(Path file) throws IOException {
            Files.writeString(file, "the whole blog");
            return 3;
        }
    }

    /** The real assets belong to the public listener. */
    private static final class StubAssets implements PostAssets {
        @Override
        public List<String> addressesFor(RenderedHtml.Needs needs) {
            return needs.math() ? List.of("/assets/1/math.css", "/assets/1/math.js") : List.of();
        }

        @Override
        public Optional<Asset> find(String name) {
            return name.equals("prose.css")
                    ? Optional.of(new Asset(name, "1", "text/css", "p {}".getBytes(UTF_8)))
                    : Optional.empty();
        }
    }
}
