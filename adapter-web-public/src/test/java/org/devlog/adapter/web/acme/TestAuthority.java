package org.devlog.adapter.web.acme;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.sun.net.httpserver.HttpServer;
import io.netty.handler.codec.DateFormatter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.time.Duration;
import java.time.Instant;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import javax.net.ssl.X509TrustManager;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.acme.AuthorityProxy.Answer;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.apimodel.Json;
import org.devlog.application.authoring.https.SharedCertificateStore;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.contract.InMemoryBlog;
import org.devlog.application.testing.PebbleProcess;
import org.devlog.application.testing.TestClock;

/**
 * Pebble behind a proxy, with the server's side of one blog. The proxy names each request's step, counts the
 * certificates, and adds renewal information (RFC 9773), which Debian's Pebble lacks.
 */
final class TestAuthority implements AutoCloseable {
    static final String HOST = "blog.test";

    /** The paths of Pebble's resources start with these names. */
    private static final Map<String, String> STEPS = Map.of(
            "dir",
            "directory",
            "nonce-plz",
            "nonce",
            "sign-me-up",
            "account",
            "order-plz",
            "new order",
            "my-order",
            "order",
            "authZ",
            "authorization",
            "chalZ",
            "challenge",
            "finalize-order",
            "finalize",
            "certZ",
            "download",
            "renewal",
            "renewal information");

    /** The steps of the requests so far. */
    final List<String> steps = new CopyOnWriteArrayList<>();

    /** What each new order has said that it replaces. */
    final List<String> replaced = new CopyOnWriteArrayList<>();

    final AtomicInteger issued = new AtomicInteger();
    volatile TestClock clock;
    volatile InMemoryBlog database;
    volatile Duration ourLead;
    volatile Fault fault;

    /** The answer to a request for renewal information. If it is null, the directory offers none. */
    volatile Answer renewalInformation;

    volatile String lastPath = "";

    private final HttpServer challenges = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
    private final X509TrustManager trust;
    private final PebbleProcess pebble;
    private final AuthorityProxy proxy;

    interface Fault {
        Answer answer(String step, Supplier<Answer> authority) throws Exception;
    }

    TestAuthority(Path folder) throws Exception {
        reset();
        Keys keys = TestCertificates.validFrom(Instant.now().minusSeconds(60));
        KeyStore roots = KeyStore.getInstance("JKS");
        roots.load(null, null);
        roots.setCertificateEntry("root", keys.chain().get(1));
        TrustManagerFactory factory = TrustManagerFactory.getInstance("PKIX");
        factory.init(roots);
        trust = (X509TrustManager) factory.getTrustManagers()[0];
        SSLContext tls = SSLContext.getInstance("TLS");
        tls.init(null, factory.getTrustManagers(), null);
        challenges.createContext("/.well-known/acme-challenge/", exchange -> {
            String token =
                    Path.of(exchange.getRequestURI().getPath()).getFileName().toString();
            byte[] answer =
                    newInstance().challengeAnswer(token).orElse("unknown").getBytes(UTF_8);
            exchange.sendResponseHeaders(200, answer.length);
            exchange.getResponseBody().write(answer);
            exchange.close();
        });
        challenges.start();
        Path serverPem = Files.writeString(folder.resolve("server.pem"), StoredKeys.write(keys));
        pebble = new PebbleProcess(
                folder, serverPem, tls, challenges.getAddress().getPort());
        proxy = new AuthorityProxy(keys, pebble.port(), this::answer);
    }

    /** Starts again with an empty database and no fault. */
    void reset() {
        clock = new TestClock();
        clock.advance(Duration.between(clock.instant(), Instant.now()));
        database = new InMemoryBlog();
        ourLead = Duration.ZERO;
        fault = (step, authority) -> authority.get();
        renewalInformation = null;
        steps.clear();
        replaced.clear();
        issued.set(0);
    }

    /** Applies a fault to the first {@code times} requests of one step. */
    void fail(String faultyStep, int times, Fault how) {
        AtomicInteger left = new AtomicInteger(times);
        fault = (step, authority) ->
                step.equals(faultyStep) && left.getAndDecrement() > 0 ? how.answer(step, authority) : authority.get();
    }

    String directoryUrl() {
        return proxy.url() + "/dir";
    }

    AcmeCertificate newInstance() {
        return newInstance(database, AcmeSettings.USUAL_TIMEOUT);
    }

    AcmeCertificate newInstance(SharedRecords records, Duration timeout) {
        return new AcmeCertificate(
                new AcmeSettings(HOST, 80, directoryUrl(), Optional.empty(), Optional.of(() -> trust), true, timeout),
                new SharedCertificateStore(records, HOST, directoryUrl()),
                clock);
    }

    Attempts stored() throws IOException {
        Optional<String> text = new SharedCertificateStore(database, HOST, directoryUrl()).attempts();
        return text.isEmpty() ? Attempts.NONE : Json.read(text.get().getBytes(UTF_8), Attempts.class);
    }

    /** Takes steps until the order is finished. Before each step, the clock jumps to the end of the stored wait. */
    void finishOrder(Supplier<AcmeCertificate> instance) {
        stepUntil(instance, () -> !stored().renewing());
    }

    void stepUntil(Supplier<AcmeCertificate> instance, Callable<Boolean> done) {
        await().pollInSameThread()
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(5))
                .atMost(Duration.ofMinutes(1))
                .until(() -> {
                    if (stored().next().isAfter(clock.instant()) && stored().renewing()) {
                        clock.advance(Duration.between(clock.instant(), stored().next()));
                    }
                    instance.get().renewIfDue();
                    return done.call();
                });
    }

    private Answer answer(AuthorityProxy.Request request, Supplier<Answer> pebbleAnswer) throws Exception {
        String step = stepOf(request.path());
        steps.add(step);
        lastPath = request.path();
        if (step.equals("new order")) {
            String payload = Json.read(request.body().getBytes(UTF_8), JsonNode.class)
                    .get("payload")
                    .asText();
            replaced.add(Json.read(Base64.getUrlDecoder().decode(payload), JsonNode.class)
                    .path("replaces")
                    .asText());
        }
        Answer answer = fault.answer(step, () -> faultless(step, pebbleAnswer));
        return answer.with("Date", httpDate(clock.instant().minus(ourLead)));
    }

    static String httpDate(Instant time) {
        return DateFormatter.format(Date.from(time));
    }

    /** The order is read before the challenge, before it is finalized, and before the download. These are three steps. */
    private String stepOf(String path) {
        String step = STEPS.get(path.split("/", -1)[1]);
        if (!step.equals("order")) {
            return step;
        }
        if (issued.get() > 0) {
            return "finalized order";
        }
        return steps.contains("challenge") ? "challenged order" : "pending order";
    }

    private Answer faultless(String step, Supplier<Answer> pebbleAnswer) {
        if (step.equals("renewal information")) {
            return renewalInformation;
        }
        Answer answer = pebbleAnswer.get();
        if (step.equals("finalize") && answer.status() == 200) {
            issued.incrementAndGet();
        }
        if (step.equals("directory")) {
            ObjectNode directory = readObject(answer.body());
            directory.remove("renewalInfo");
            if (renewalInformation != null) {
                directory.put("renewalInfo", proxy.url() + "/renewal");
            }
            return answer.withBody(directory.toString());
        }
        return answer;
    }

    static ObjectNode readObject(String json) {
        try {
            return Json.read(json.getBytes(UTF_8), ObjectNode.class);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public void close() {
        proxy.close();
        pebble.close();
        challenges.stop(0);
    }
}
