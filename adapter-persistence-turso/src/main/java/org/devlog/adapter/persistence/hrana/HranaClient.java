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
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** A libSQL server, reached by HTTP. No message from here holds the token. */
final class HranaClient {
    private static final Duration TO_ANSWER = Duration.ofSeconds(3);
    private static final Duration TO_FINISH = Duration.ofSeconds(20);
    private static final int SLOWEST_BYTES_A_MILLI = 250;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(TO_ANSWER)
            .build();
    private final URI address;
    private final String token;
    private final Runnable onTrip;

    HranaClient(URI address, String token, Runnable onTrip) {
        this.address = address;
        this.token = token;
        this.onTrip = onTrip;
    }

    /**
     * Sends a pipeline once.
     *
     * @param baseUrl where the stream's last answer said to go on, if it said
     * @throws SQLTransientException when the failure was quick and may pass
     */
    PipelineResponse send(@Nullable String baseUrl, PipelineRequest pipeline) throws SQLException {
        try {
            HttpRequest request = request(baseUrl, pipeline);
            onTrip.run();
            return read(finish(http.sendAsync(request, HttpResponse.BodyHandlers.ofByteArray()), request));
        } catch (HttpTimeoutException | TimeoutException e) {
            throw new SQLException(address.getAuthority() + " did not answer in time");
        } catch (IOException e) {
            throw new SQLTransientException("Cannot reach " + address.getAuthority() + ": " + why(e));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new SQLException("Interrupted");
        }
    }

    /** Closes a stream without waiting, so that a database that is away costs one time-out and not two. */
    @SuppressWarnings("FutureReturnValueIgnored") // If this is lost, the server ends the stream by itself.
    void abandon(@Nullable String baseUrl, String baton) throws SQLException {
        try {
            onTrip.run();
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
            throw new SQLException("The database asked to go on without TLS");
        }
        byte[] body = pipeline.bytes();
        HttpRequest.Builder request = HttpRequest.newBuilder(URI.create(base.replaceFirst("/+$", "") + "/v3/pipeline"))
                .timeout(TO_ANSWER.plusMillis(body.length / SLOWEST_BYTES_A_MILLI))
                .header("Content-Type", "application/json")
                .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        return (token.isEmpty() ? request : request.header("Authorization", "Bearer " + token)).build();
    }

    /** The request's own time-out ends with the headers, so the body needs another. */
    private static HttpResponse<byte[]> finish(CompletableFuture<HttpResponse<byte[]>> sent, HttpRequest request)
            throws IOException, InterruptedException, TimeoutException {
        try {
            return sent.get(TO_FINISH.plus(request.timeout().orElseThrow()).toMillis(), TimeUnit.MILLISECONDS);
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
            throw new SQLException(message + " (a spent quota, or a LIBSQL_TOKEN that may not do this)");
        }
        throw status >= 500 || status == 429 ? new SQLTransientException(message) : new SQLException(message);
    }

    private static String why(IOException e) {
        if (e.getCause() instanceof UnresolvedAddressException
                || (e.getCause() != null && e.getCause().getCause() instanceof UnresolvedAddressException)) {
            return "there is no such host";
        }
        return e instanceof ConnectException ? "nothing is listening there" : String.valueOf(e.getMessage());
    }
}
