package org.devlog.adapter.web.acme;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URL;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManager;
import org.jspecify.annotations.Nullable;
import org.shredzone.acme4j.Session;
import org.shredzone.acme4j.connector.Connection;
import org.shredzone.acme4j.connector.DefaultConnection;
import org.shredzone.acme4j.connector.HttpConnector;
import org.shredzone.acme4j.connector.NetworkSettings;
import org.shredzone.acme4j.exception.AcmeException;
import org.shredzone.acme4j.provider.GenericAcmeProvider;
import org.shredzone.acme4j.toolbox.JSON;

/**
 * A few requests to the certificate authority. The ACME library writes and signs them. This class sends them, because
 * the library ignores {@code Retry-After} on most errors, measures it by the authority's clock, and waits without a limit
 * for the body of an answer.
 */
final class AcmeSession extends Session {
    private final HttpClient http;

    private AcmeSession(AcmeSettings settings, HttpClient http, Provider provider) {
        super(URI.create(settings.directoryUrl()), provider);
        this.http = http;
        networkSettings().setTimeout(settings.timeout());
    }

    /** The headers of every answer are given to {@code answers}. */
    static AcmeSession open(AcmeSettings settings, Answers answers) throws GeneralSecurityException, IOException {
        HttpClient.Builder http = HttpClient.newBuilder().connectTimeout(settings.timeout());
        if (settings.privateAuthority().isPresent()) {
            SSLContext tls = SSLContext.getInstance("TLS");
            tls.init(null, new TrustManager[] {settings.privateAuthority().get().load()}, null);
            http.sslContext(tls);
        }
        return new AcmeSession(settings, http.build(), new Provider(answers));
    }

    @Override
    public HttpClient getHttpClient() {
        return http;
    }

    private static final class Provider extends GenericAcmeProvider {
        private final Answers answers;

        Provider(Answers answers) {
            this.answers = answers;
        }

        /** Null tells the library that the directory is unchanged. It would otherwise fetch it for most requests. */
        @Override
        public @Nullable JSON directory(Session session, URI address) throws AcmeException {
            return session.hasDirectory() ? null : super.directory(session, address);
        }

        @Override
        public Connection connect(URI address, NetworkSettings network, HttpClient http) {
            return new ObservedConnection(new HttpConnector(network, http), answers);
        }
    }

    private static final class ObservedConnection extends DefaultConnection {
        private final Answers answers;

        ObservedConnection(HttpConnector connector, Answers answers) {
            super(connector);
            this.answers = answers;
        }

        @Override
        protected void sendRequest(Session session, URL url, Consumer<HttpRequest.Builder> content) throws IOException {
            HttpRequest.Builder request = httpConnector.createRequestBuilder(url);
            content.accept(request);
            answers.expect(url);
            HttpResponse<InputStream> response =
                    readWhole(request.build(), session.networkSettings().getTimeout());
            answers.note(response.statusCode(), response.headers());
            lastResponse = response;
        }

        @Override
        public Optional<Instant> getRetryAfter() {
            return answers.retryAt();
        }

        private HttpResponse<InputStream> readWhole(HttpRequest request, Duration timeout) throws IOException {
            CompletableFuture<HttpResponse<InputStream>> response = httpClient.sendAsync(
                    request,
                    head -> HttpResponse.BodySubscribers.mapping(
                            HttpResponse.BodySubscribers.ofByteArray(), ByteArrayInputStream::new));
            try {
                return response.get(timeout.toMillis(), TimeUnit.MILLISECONDS);
            } catch (ExecutionException e) {
                throw e.getCause() instanceof IOException cause ? cause : new IOException(e.getCause());
            } catch (TimeoutException e) {
                throw new HttpTimeoutException("request timed out");
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
                throw new InterruptedIOException("The server is stopping");
            } finally {
                response.cancel(true);
            }
        }
    }
}
