package org.devlog.adapter.web.https;

import io.netty.handler.codec.http2.Http2SecurityUtil;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.ApplicationProtocolNames;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SupportedCipherSuiteFilter;
import java.io.UncheckedIOException;
import java.security.cert.X509Certificate;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import javax.net.ssl.SSLException;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.slf4j.LoggerFactory;

/** Builds the TLS context of each name, and keeps it until the name has a new certificate. */
final class TlsContexts {
    /** No client can ask for this name, so it stands for the blog's own host. */
    private static final String MAIN = "";

    private final Map<String, Built> latest = new ConcurrentHashMap<>();

    private record Built(Keys keys, SslContext tls) {}

    /** Returns the context of the blog's own host, which offers HTTP/2. */
    SslContext ofBlog(Keys keys) {
        return of(MAIN, keys, ApplicationProtocolNames.HTTP_2, ApplicationProtocolNames.HTTP_1_1);
    }

    /** A further name only redirects, and HTTP/1.1 is enough for that. */
    SslContext ofFurtherName(String name, Keys keys) {
        return of(name, keys, ApplicationProtocolNames.HTTP_1_1);
    }

    private SslContext of(String name, Keys keys, String... protocols) {
        Built built = latest.get(name);
        if (built == null || !built.keys().equals(keys)) {
            built = new Built(keys, build(keys, protocols));
            latest.put(name, built);
        }
        return built.tls();
    }

    private static SslContext build(Keys keys, String... protocols) {
        try {
            return SslContextBuilder.forServer(keys.key(), keys.chain().toArray(X509Certificate[]::new))
                    .protocols("TLSv1.3", "TLSv1.2")
                    .ciphers(Http2SecurityUtil.CIPHERS, SupportedCipherSuiteFilter.INSTANCE)
                    .applicationProtocolConfig(new ApplicationProtocolConfig(
                            ApplicationProtocolConfig.Protocol.ALPN,
                            ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                            ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                            protocols))
                    .sessionCacheSize(2_000)
                    .build();
        } catch (SSLException e) {
            LoggerFactory.getLogger(TlsContexts.class).warn("The HTTPS certificate cannot be used.", e);
            throw new UncheckedIOException(e);
        }
    }
}
