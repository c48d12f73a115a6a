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
import io.netty.handler.codec.http2.Http2StreamChannel;
import io.netty.handler.ssl.ApplicationProtocolNames;
import io.netty.handler.ssl.ApplicationProtocolNegotiationHandler;
import io.netty.handler.ssl.SniHandler;
import io.netty.handler.ssl.SslContext;
import io.netty.util.Mapping;
import io.netty.util.concurrent.DefaultThreadFactory;
import java.io.UncheckedIOException;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.FastPath;

/**
 * Sets up the connections to the HTTPS port and to the plain port that goes with it. To Micronaut both are listeners
 * without TLS, because it has one set of TLS settings for all listeners, and readers must not share the author's. So
 * this class puts TLS and HTTP/2 in front of Micronaut's handlers. Register it before the server starts.
 */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
public final class PublicListeners implements NettyServerCustomizer, AutoCloseable {
    private static final int MAX_HELLO_BYTES = 64 << 10;

    /** This is also Netty's limit for a handshake that needs no name. */
    private static final long HANDSHAKE_MILLIS = 10_000;

    private final ExecutorService challengeLookups = new ThreadPoolExecutor(
            2, 2, 0, TimeUnit.SECONDS, new ArrayBlockingQueue<>(32), new DefaultThreadFactory("challenge", true));
    private final FastPath cache;
    private final PublicSite site;
    private final PublicCertificate certificate;
    private final int plainPort;
    private final Duration idle;
    private final TlsContexts tls = new TlsContexts();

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
        Optional<PublicCertificate.Keys> keys = certificate.current();
        if (keys.isEmpty()) {
            connection.close();
            return;
        }
        Map<String, PublicCertificate.Keys> further = certificate.ofFurtherNames();
        AtomicBoolean redirects = new AtomicBoolean();
        SslContext ofBlog;
        try {
            ofBlog = tls.ofBlog(keys.get());
        } catch (UncheckedIOException logged) {
            connection.close();
            return;
        }
        // The name that the client asks for in its handshake decides on the certificate. The name is in lower case.
        Mapping<String, SslContext> byName = name -> {
            PublicCertificate.Keys ofName = name == null ? null : further.get(name);
            redirects.set(ofName != null);
            return ofName == null ? ofBlog : tls.ofFurtherName(name, ofName);
        };
        ChannelHandler handshake = further.isEmpty()
                ? ofBlog.newHandler(connection.alloc())
                : new SniHandler(byName, MAX_HELLO_BYTES, HANDSHAKE_MILLIS);
        connection.pipeline().addFirst(handshake, negotiation(connection, micronautSetup, redirects));
    }

    private ChannelHandler negotiation(Channel connection, ChannelHandler micronautSetup, AtomicBoolean redirects) {
        return new ApplicationProtocolNegotiationHandler(ApplicationProtocolNames.HTTP_1_1) {
            @Override
            protected void configurePipeline(ChannelHandlerContext context, String protocol) {
                if (redirects.get()) {
                    // The redirect passes no request on, so the handlers behind it see a connection that is idle.
                    context.pipeline()
                            .addAfter(context.name(), null, new CloseOnError())
                            .addAfter(
                                    context.name(),
                                    null,
                                    new RedirectHandler(site.site().get().url()))
                            .addAfter(context.name(), null, new HttpServerCodec(FastPath.limits()));
                } else if (protocol.equals(ApplicationProtocolNames.HTTP_2)) {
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
    }
}
