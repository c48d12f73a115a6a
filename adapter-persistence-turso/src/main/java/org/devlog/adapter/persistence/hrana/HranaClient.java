package org.devlog.adapter.persistence.hrana;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.channels.UnresolvedAddressException;
import java.sql.SQLException;
import java.sql.SQLTransientException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Sends HTTP requests to a libSQL server. Its error messages never contain the token. */
final class HranaClient {
    private static final Duration HEADERS_TIMEOUT = Duration.ofSeconds(3);
    private static final Duration BODY_TIMEOUT = Duration.ofSeconds(20);
    private static final int MIN_UPLOAD_BYTES_PER_MILLI = 250;

    /** The slashes at the end of {@code https://example.com/}. */
    private static final Pattern TRAILING_SLASHES = Pattern.compile("(?<!/)/++$");

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(HEADERS_TIMEOUT)
            .build();
    private final URI address;
    private final String token;
    private final Runnable onRoundTrip;

    HranaClient(URI address, String token, Runnable onRoundTrip) {
        this.address = address;
        this.token = token;
        this.onRoundTrip = onRoundTrip;
    }

    /**
     * Sends a pipeline once.
     *
     * @param baseUrl the address that the stream's last answer gave for the next request, if it gave one
     * @throws SQLTransientException if the request failed quickly, and another try may succeed
     */
    PipelineResponse send(@Nullable String baseUrl, PipelineRequest pipeline) throws SQLException {
        try {
            HttpRequest request = request(baseUrl, pipeline);
            onRoundTrip.run();
            return read(awaitResponse(http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()), request));
        } catch (HttpTimeoutException | TimeoutException e) {
            throw new SQLException(address.getAuthority() + " did not answer in time");
        } catch (IOException e) {
            throw new SQLTransientException("Cannot reach " + address.getAuthority() + ": " + describe(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SQLException("Interrupted");
        }
    }

    /** Closes a stream without waiting, so that an unreachable database costs one time-out and not two. */
    @SuppressWarnings("FutureReturnValueIgnored") // If this is lost, the server ends the stream by itself.
    void abandon(@Nullable String baseUrl, String baton) throws SQLException {
        try {
            onRoundTrip.run();
            http.sendAsync(
                    request(baseUrl, new PipelineRequest(baton, List.of(), false, true)),
                    HttpResponse.BodyHandlers.discarding());
        } catch (IOException e) {
            throw new SQLException(e);
        }
    }

    private HttpRequest request(@Nullable String baseUrl, PipelineRequest pipeline) throws IOException, SQLException {
        String base = requireNonNullElse(baseUrl, address.toString());
        if (!base.startsWith("https://") && !base.startsWith(address.getScheme() + "://")) {
            throw new SQLException("The database redirected to an address without TLS");
        }
        byte[] body = pipeline.bytes();
        HttpRequest.Builder request = HttpRequest.newBuilder(
                        URI.create(TRAILING_SLASHES.matcher(base).replaceFirst("") + "/v3/pipeline"))
                .timeout(HEADERS_TIMEOUT.plusMillis(body.length / MIN_UPLOAD_BYTES_PER_MILLI))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        if (!token.isEmpty()) {
            request.header("Authorization", "Bearer " + token);
        }
        return request.build();
    }

    /** The request's own time-out covers only the response's headers, so the body needs a second one. */
    private static HttpResponse<byte[]> awaitResponse(CompletableFuture<HttpResponse<byte[]>> sent, HttpRequest request)
            throws IOException, InterruptedException, TimeoutException {
        try {
            return sent.get(BODY_TIMEOUT.plus(request.timeout().orElseThrow()).toMillis(), TimeUnit.MILLISECONDS);
        } catch (ExecutionException e) {
            throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
        } finally {
            sent.cancel(true);
        }
    }

    private PipelineResponse read(HttpResponse<byte[]> response) throws SQLException {
        int status = response.statusCode();
        if (status == 200) {
            return PipelineResponse.read(response.body());
        }
        if (status == 401) {
            throw new SQLException(address.getAuthority() + " refused the token. Check LIBSQL_TOKEN");
        }
        String body = new String(response.body(), UTF_8);
        String message = address.getAuthority() + " answered " + status + " "
                + Text.shorten(Text.oneLine(token.isEmpty() ? body : body.replace(token, "…")), 200);
        if (status == 403) {
            throw new SQLException(message + " (the quota is used up, or LIBSQL_TOKEN lacks the permission)");
        }
        throw status >= 500 || status == 429 ? new SQLTransientException(message) : new SQLException(message);
    }

    private static String describe(IOException e) {
        if (e.getCause() instanceof UnresolvedAddressException
                || (e.getCause() != null && e.getCause().getCause() instanceof UnresolvedAddressException)) {
            return "there is no such host";
        }
        return e instanceof ConnectException ? "nothing is listening there" : String.valueOf(e.getMessage());
    }
}
