package org.devlog.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.devlog.apimodel.CertificateExpiry;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Problem;

/** The author's API over one connection, on which both sides show a certificate. */
public final class ApiClient {
    private static final Duration CONNECT_TIMEOUT = Duration.ofSeconds(10);
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);

    private final ApiAccess access;
    private final HttpClient http;
    private final Consumer<String> warn;
    private boolean hasAnswered;

    public ApiClient(ApiAccess access, Consumer<String> warn) {
        this.access = access;
        this.warn = warn;
        X509Certificate client = access.client();
        if (client.getNotAfter().before(new Date()) || client.getNotBefore().after(new Date())) {
            String fault = client.getNotAfter().before(new Date())
                    ? "expired on " + day(client.getNotAfter())
                    : "is not valid until " + day(client.getNotBefore());
            throw new ApiFailure(
                    0, "Your client certificate " + fault + ". Get a new one with: " + access.renewalCommand(), "");
        }
        warnOfExpiry("Your client certificate", client);
        http = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(access.tls())
                .connectTimeout(CONNECT_TIMEOUT)
                .build();
    }

    /** Percent-encodes text for a path or a query. */
    public static String escape(String text) {
        return URLEncoder.encode(text, UTF_8).replace("+", "%20");
    }

    public ApiAnswer get(String path) {
        return new ApiAnswer(access.address(), download(path));
    }

    /** Returns nothing where {@link #get} would fail with 404. */
    public Optional<ApiAnswer> find(String path) {
        return unlessNotFound(() -> get(path));
    }

    public static Optional<ApiAnswer> unlessNotFound(Supplier<ApiAnswer> request) {
        try {
            return Optional.of(request.get());
        } catch (ApiFailure refusal) {
            if (refusal.isNotFound()) {
                return Optional.empty();
            }
            throw refusal;
        }
    }

    /** A PATCH is a merge patch, in which an empty value clears its field. */
    public ApiAnswer send(String method, String path, Record body) {
        return new ApiAnswer(
                access.address(),
                exchange(
                        method,
                        path,
                        method.equals("PATCH") ? "application/merge-patch+json" : "application/json",
                        Json.bytes(body)));
    }

    public ApiAnswer delete(String path) {
        return new ApiAnswer(access.address(), exchange("DELETE", path, "application/json", new byte[0]));
    }

    public void upload(String method, String path, byte[] bytes) {
        exchange(method, path, "application/octet-stream", bytes);
    }

    public byte[] download(String path) {
        return exchange("GET", path, "application/json", new byte[0]);
    }

    /** Streams an answer into a file that exists, and returns one of its headers. */
    public String downloadTo(Path file, String path, String header) {
        return exchange(
                        HttpRequest.newBuilder(access.address().resolve(path)).build(),
                        answer -> answer.statusCode() == 200
                                ? HttpResponse.BodySubscribers.mapping(
                                        HttpResponse.BodySubscribers.ofFile(file), written -> new byte[0])
                                : HttpResponse.BodySubscribers.ofByteArray())
                .headers()
                .firstValue(header)
                .orElse("");
    }

    private byte[] exchange(String method, String path, String type, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(access.address().resolve(path))
                .timeout(ANSWER_TIMEOUT)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        return exchange(request, HttpResponse.BodyHandlers.ofByteArray()).body();
    }

    private HttpResponse<byte[]> exchange(HttpRequest request, HttpResponse.BodyHandler<byte[]> reading) {
        try {
            HttpResponse<byte[]> response = http.send(request, reading);
            if (!hasAnswered) {
                hasAnswered = true;
                warnOfExpiry("The server's certificate", (X509Certificate)
                        response.sslSession().orElseThrow().getPeerCertificates()[0]);
            }
            if (response.statusCode() >= 300) {
                throw refusal(response);
            }
            return response;
        } catch (IOException e) {
            throw new ApiFailure(0, ConnectionDiagnosis.of(e, access, hasAnswered), "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiFailure(0, "Interrupted.", "");
        }
    }

    private ApiFailure refusal(HttpResponse<byte[]> response) {
        String detail = "";
        if (response.body().length > 0) {
            detail = new ApiAnswer(access.address(), response.body())
                    .as(Problem.class)
                    .detail();
        }
        String message = detail.isEmpty() ? "The server answered " + response.statusCode() + "." : detail;
        return new ApiFailure(response.statusCode(), message, new String(response.body(), UTF_8));
    }

    private void warnOfExpiry(String what, X509Certificate certificate) {
        if (certificate.getNotAfter().toInstant().isBefore(Instant.now().plus(CertificateExpiry.WARNING_PERIOD))) {
            warn.accept(what + " expires on " + day(certificate.getNotAfter()) + ".");
        }
    }

    private static LocalDate day(Date date) {
        return LocalDate.ofInstant(date.toInstant(), ZoneOffset.UTC);
    }
}
