package org.devlog.cli.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URLEncoder;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Date;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.devlog.apimodel.CertificateExpiry;
import org.devlog.apimodel.Json;
import org.devlog.apimodel.Problem;

/** The author's API, over connections on which both sides show a certificate. No write is ever sent twice. */
public final class ApiClient {
    private static final Duration ANSWER_TIMEOUT = Duration.ofMinutes(5);

    private final ApiAccess access;
    private final FreshConnections connections;
    private final Consumer<String> warn;
    private boolean hasAnswered;

    public ApiClient(ApiAccess access, Consumer<String> warn) {
        this(access, warn, InstantSource.system());
    }

    ApiClient(ApiAccess access, Consumer<String> warn, InstantSource clock) {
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
        connections = new FreshConnections(access.tls(), clock);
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

    /**
     * Streams an answer to {@code out}, and returns one of its headers.
     *
     * @throws IOException only if {@code out} cannot be written
     */
    public String downloadTo(OutputStream out, String path, String header) throws IOException {
        HttpResponse<InputStream> response = exchange(
                HttpRequest.newBuilder(access.address().resolve(path)).build(),
                HttpResponse.BodyHandlers.ofInputStream());
        try (InputStream in = response.body()) {
            if (response.statusCode() >= 300) {
                throw refusal(response.statusCode(), readSome(in));
            }
            for (byte[] bytes = readSome(in); bytes.length > 0; bytes = readSome(in)) {
                out.write(bytes);
            }
        }
        return response.headers().firstValue(header).orElse("");
    }

    private byte[] readSome(InputStream answer) {
        try {
            return answer.readNBytes(1 << 16);
        } catch (IOException e) {
            throw new ApiFailure(0, ConnectionDiagnosis.of(e, access, true), "");
        }
    }

    private byte[] exchange(String method, String path, String type, byte[] body) {
        HttpRequest request = HttpRequest.newBuilder(access.address().resolve(path))
                .timeout(ANSWER_TIMEOUT)
                .header("Content-Type", type)
                .method(method, HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        HttpResponse<byte[]> response = exchange(request, HttpResponse.BodyHandlers.ofByteArray());
        if (response.statusCode() >= 300) {
            throw refusal(response.statusCode(), response.body());
        }
        return response.body();
    }

    private <T> HttpResponse<T> exchange(HttpRequest request, HttpResponse.BodyHandler<T> reading) {
        try {
            HttpResponse<T> response = connections.client().send(request, reading);
            if (!hasAnswered) {
                hasAnswered = true;
                warnOfExpiry("The server's certificate", (X509Certificate)
                        response.sslSession().orElseThrow().getPeerCertificates()[0]);
            }
            return response;
        } catch (IOException e) {
            throw new ApiFailure(0, ConnectionDiagnosis.of(e, access, hasAnswered), "");
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new ApiFailure(0, "Interrupted.", "");
        }
    }

    private ApiFailure refusal(int status, byte[] body) {
        String detail = "";
        if (body.length > 0) {
            detail = new ApiAnswer(access.address(), body).as(Problem.class).detail();
        }
        String message = detail.isEmpty() ? "The server answered " + status + "." : detail;
        return new ApiFailure(status, message, new String(body, UTF_8));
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
