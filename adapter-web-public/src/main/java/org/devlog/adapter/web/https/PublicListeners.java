package org.devlog.adapter.web.https;

import static java.util.Objects.requireNonNull;

import io.micronaut.http.netty.channel.ChannelPipelineCustomizer;
import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelPipeline;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http2.Http2SecurityUtil;
import io.netty.handler.codec.http2.Http2StreamChannel;
import io.netty.handler.ssl.ApplicationProtocolConfig;
import io.netty.handler.ssl.ApplicationProtocolNames;
import io.netty.handler.ssl.ApplicationProtocolNegotiationHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import io.netty.handler.ssl.SupportedCipherSuiteFilter;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.net.InetSocketAddress;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import javax.net.ssl.SSLException;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.FastPath;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Sets up the connections to the HTTPS port and to the plain port that goes with it. To Micronaut both are listeners
 * without TLS, because it has one set of TLS settings for all listeners, and readers must not share the author's. So
 * this class puts TLS and HTTP/2 in front of Micronaut's handlers. Register it before the server starts.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
public final class PublicListeners implements NettyServerCustomizer, AutoCloseable {
    private final ExecutorService challengeLookups = new ThreadPoolExecutor(
            2, 2, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(32), new DefaultThreadFactory("challenge", true));
    private final FastPath cache;
    private final PublicSite site;
    private final PublicCertificate certificate;
    private final int plainPort;
    private final Duration idle;
    private volatile @Nullable TlsContext latestTls;

    private record TlsContext(PublicCertificate.Keys keys, SslContext tls) {}

    /** The HTTPS port is the one in {@code site}. {@code idle} is how long a connection may make no progress. */
    public PublicListeners(
            FastPath cache, PublicSite site, PublicCertificate certificate, int plainPort, Duration idle) {
        this.cache = cache;
        this.site = site;
        this.certificate = certificate;
        this.plainPort = plainPort;
        this.idle = idle;
    }

    @Override
    public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
        if (role != ChannelRole.CONNECTION || channel instanceof Http2StreamChannel) {
            return this;
        }
        int port = ((InetSocketAddress) channel.localAddress()).getPort();
        // This call comes from Micronaut's initializer, so it is still in the pipeline.
        ChannelHandler micronautSetup = requireNonNull(channel.pipeline().get(ChannelInitializer.class));
        return new NettyServerCustomizer() {
            @Override
            public void onStreamPipelineBuilt() {
                if (port == site.port()) {
                    setUpTls(channel, micronautSetup);
                } else if (port == plainPort) {
                    setUpPlain(channel.pipeline());
                }
            }
        };
    }

    @Override
    public void close() {
        challengeLookups.shutdownNow();
    }

    private void setUpPlain(ChannelPipeline pipeline) {
        String codec = ChannelPipelineCustomizer.HANDLER_HTTP_SERVER_CODEC;
        pipeline.replace(codec, codec, new HttpServerCodec(FastPath.limits()));
        pipeline.addBefore(
                ChannelPipelineCustomizer.HANDLER_MICRONAUT_INBOUND,
                null,
                new PlainPortHandler(
                        certificate, challengeLookups, site.site().get().url()));
    }

    private void setUpTls(Channel connection, ChannelHandler micronautSetup) {
        Optional<SslContext> tls = currentTls();
        if (tls.isEmpty()) {
            connection.close();
            return;
        }
        ChannelHandler negotiation = new ApplicationProtocolNegotiationHandler(ApplicationProtocolNames.HTTP_1_1) {
            @Override
            protected void configurePipeline(ChannelHandlerContext context, String protocol) {
                if (protocol.equals(ApplicationProtocolNames.HTTP_2)) {
                    Http2Streams.install(connection, cache, micronautSetup, idle);
                } else {
                    context.pipeline().addAfter(context.name(), null, new CloseOnError());
                }
            }

            @Override
            public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                context.close();
            }

            @Override
            protected void handshakeFailure(ChannelHandlerContext context, Throwable cause) {
                context.close();
            }
        };
        connection.pipeline().addFirst(tls.get().newHandler(connection.alloc()), negotiation);
    }

    /** Returns nothing while there is no certificate that can be used. */
    private Optional<SslContext> currentTls() {
        Optional<PublicCertificate.Keys> keys = certificate.current();
        try {
            return keys.isEmpty() ? Optional.empty() : Optional.of(tlsFor(keys.get()));
        } catch (SSLException e) {
            LoggerFactory.getLogger(PublicListeners.class).warn("The HTTPS certificate cannot be used.", e);
            return Optional.empty();
        }
    }

    /** Returns the TLS context for these keys. A renewed certificate is used from the next connection on. */
    private SslContext tlsFor(PublicCertificate.Keys keys) throws SSLException {
        TlsContext latest = latestTls;
        if (latest == null || !latest.keys().equals(keys)) {
            latest = new TlsContext(
                    keys,
                    SslContextBuilder.forServer(keys.key(), keys.chain().toArray(X509Certificate[]::new))
                            .protocols("TLSv1.3", "TLSv1.2")
                            .ciphers(Http2SecurityUtil.CIPHERS, SupportedCipherSuiteFilter.INSTANCE)
                            .applicationProtocolConfig(new ApplicationProtocolConfig(
                                    ApplicationProtocolConfig.Protocol.ALPN,
                                    ApplicationProtocolConfig.SelectorFailureBehavior.NO_ADVERTISE,
                                    ApplicationProtocolConfig.SelectedListenerFailureBehavior.ACCEPT,
                                    ApplicationProtocolNames.HTTP_2,
                                    ApplicationProtocolNames.HTTP_1_1))
                            .sessionCacheSize(2_000)
                            .build());
            latestTls = latest;
        }
        return latest.tls();
    }
}
