package org.devlog.adapter.web.https;

import io.netty.bootstrap.ServerBootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.ChannelPipeline;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http2.Http2SecurityUtil;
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
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Semaphore;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import javax.net.ssl.SSLException;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.FastPath;
import org.jspecify.annotations.Nullable;

/**
 * Listens on the HTTPS port and the plain HTTP port. Both use Netty directly, because Micronaut has one set of TLS
 * settings for all its listeners, and readers must not share the author's. Micronaut's public listener runs behind
 * them, on loopback.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
public final class PublicListeners implements AutoCloseable {
    private static final int MAX_CONNECTIONS = 8_192;

    private final EventLoopGroup loops = new MultiThreadIoEventLoopGroup(
            Math.max(1, Runtime.getRuntime().availableProcessors() / 2),
            new DefaultThreadFactory("https"),
            Transport.BEST.handlers());
    private final ExecutorService challengeLookups = new ThreadPoolExecutor(
            2, 2, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(32), new DefaultThreadFactory("challenge", true));
    private final List<Channel> listening = new ArrayList<>();
    private final FastPath cache;
    private final PublicSite site;
    private final PublicCertificate certificate;
    private final Guards guards;
    private volatile @Nullable TlsContext latestTls;

    /**
     * The limits that protect every listener.
     *
     * @param idle how long a connection may make no progress
     * @param handlers makes the handlers that follow the decoder on an HTTP/1 connection
     */
    public record Guards(Duration idle, Supplier<List<ChannelHandler>> handlers) {}

    private record TlsContext(PublicCertificate.Keys keys, SslContext tls) {}

    private interface ConnectionSetup {
        void apply(Channel connection) throws SSLException;
    }

    public PublicListeners(FastPath cache, PublicSite site, PublicCertificate certificate, Guards guards) {
        this.cache = cache;
        this.site = site;
        this.certificate = certificate;
        this.guards = guards;
    }

    public void open(String host, int plainPort, int httpsPort) {
        listen(new InetSocketAddress(host, plainPort), this::setUpPlain);
        listen(new InetSocketAddress(host, httpsPort), this::setUpTls);
    }

    /** Stops accepting connections. Those that are open go on. */
    public void stopListening() {
        listening.forEach(channel -> channel.close().awaitUninterruptibly());
    }

    @Override
    public void close() {
        stopListening();
        loops.shutdownGracefully(0, 2, TimeUnit.SECONDS).awaitUninterruptibly();
        challengeLookups.shutdownNow();
    }

    private void listen(InetSocketAddress address, ConnectionSetup setup) {
        Semaphore freeConnections = new Semaphore(MAX_CONNECTIONS);
        listening.add(new ServerBootstrap()
                .group(loops)
                .channel(Transport.BEST.listener())
                .childHandler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel connection) throws SSLException {
                        if (freeConnections.tryAcquire()) {
                            connection.closeFuture().addListener(closed -> freeConnections.release());
                            setup.apply(connection);
                        } else {
                            connection.close();
                        }
                    }
                })
                .bind(address)
                .syncUninterruptibly()
                .channel());
    }

    private void setUpPlain(Channel connection) {
        connection
                .pipeline()
                .addLast(new HttpServerCodec(new HttpDecoderConfig()
                        .setMaxInitialLineLength(FastPath.MAX_LINE_BYTES)
                        .setMaxHeaderSize(FastPath.MAX_HEADER_BYTES)));
        guards.handlers().get().forEach(connection.pipeline()::addLast);
        connection
                .pipeline()
                .addLast(
                        new PlainPortHandler(
                                certificate, challengeLookups, site.site().get().url()),
                        new Forwarder(site.port()));
    }

    private void setUpTls(Channel connection) throws SSLException {
        Optional<PublicCertificate.Keys> keys = certificate.current();
        if (keys.isEmpty()) {
            connection.close();
            return;
        }
        connection
                .pipeline()
                .addLast(
                        tlsFor(keys.get()).newHandler(connection.alloc()),
                        new ApplicationProtocolNegotiationHandler(ApplicationProtocolNames.HTTP_1_1) {
                            @Override
                            protected void configurePipeline(ChannelHandlerContext context, String protocol) {
                                setUpProtocol(connection, protocol);
                            }

                            @Override
                            public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                                context.close();
                            }

                            @Override
                            protected void handshakeFailure(ChannelHandlerContext context, Throwable cause) {
                                context.close();
                            }
                        });
    }

    private void setUpProtocol(Channel connection, String protocol) {
        if (protocol.equals(ApplicationProtocolNames.HTTP_2)) {
            new Http2Streams(cache, site.port()).install(connection, guards.idle());
            connection.pipeline().addLast(new ChannelInboundHandlerAdapter() {
                @Override
                public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
                    context.close();
                }
            });
        } else {
            ChannelPipeline pipeline = connection.pipeline();
            pipeline.addLast(FastPath.decoder());
            guards.handlers().get().forEach(pipeline::addLast);
            cache.handlers().forEach(pipeline::addLast);
            pipeline.addLast(new Forwarder(site.port()));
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
