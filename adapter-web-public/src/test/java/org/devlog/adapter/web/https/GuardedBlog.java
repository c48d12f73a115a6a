package org.devlog.adapter.web.https;

import static org.awaitility.Awaitility.await;

import io.micronaut.http.server.netty.NettyServerCustomizer;
import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelDuplexHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelPromise;
import io.netty.handler.codec.http2.Http2StreamChannel;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.http.HttpClient;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.X509Certificate;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.TestBlog;
import org.devlog.adapter.web.TestCertificates;
import org.devlog.adapter.web.cache.FastPath;
import org.devlog.adapter.web.connection.ConnectionGuard;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.contract.Instance;
import org.devlog.application.testing.FreePorts;
import org.devlog.application.testing.Http;
import org.devlog.domain.Digest;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.post.PostImage;

/** A blog whose connections are guarded as in the server. With TLS, it has a certificate that the test makes. */
final class GuardedBlog implements AutoCloseable {
    final int redirectingPort = FreePorts.free();
    final TestBlog blog;
    final SSLContext trust;

    private final Map<Integer, Traffic> trafficByClientPort = new ConcurrentHashMap<>();
    private PublicListeners listeners;

    /** The server's side of a connection, with how many bytes it has read and how many it was given to send. */
    record Traffic(Channel connection, AtomicLong bytesRead, AtomicLong bytesWritten) {}

    private record FixedCertificate(Optional<Keys> current) implements PublicCertificate {
        @Override
        public String state() {
            return "All is well.";
        }

        @Override
        public Optional<String> challengeAnswer(String token) {
            if (token.equals("outage")) {
                throw new Failure.Unavailable("No database.");
            }
            return token.equals("known") ? Optional.of("known.proof") : Optional.empty();
        }
    }

    GuardedBlog(boolean tls, Duration idle) throws Exception {
        Keys keys = TestCertificates.validFrom(Instant.now().minus(Duration.ofDays(1)));
        trust = trusting(keys.chain().get(1));
        blog = new TestBlog(
                port -> tls
                        ? PublicListenerProperties.https(TestBlog.HOST, redirectingPort, port)
                        : PublicListenerProperties.plain(TestBlog.HOST, port),
                starting -> {
                    starting.server().register(onEachConnection(channel -> ConnectionGuard.addTo(channel, idle)));
                    if (tls) {
                        listeners = new PublicListeners(
                                starting.bean(FastPath.class),
                                starting.bean(PublicSite.class),
                                new FixedCertificate(Optional.of(keys)),
                                redirectingPort,
                                idle);
                        starting.server().register(listeners);
                    }
                    starting.server().register(onEachConnection(this::countTraffic));
                });
    }

    Http https(HttpClient.Version version) {
        return new Http(
                HttpClient.newBuilder().sslContext(trust).version(version).build(), "https://127.0.0.1:" + blog.port);
    }

    /** Publishes a post with this attachment, and returns the attachment's path. */
    String attach(byte[] file) {
        String id = Digest.of(file);
        for (int from = 0; from < file.length; from += Attachment.PART_BYTES) {
            byte[] part = Arrays.copyOfRange(file, from, Math.min(file.length, from + Attachment.PART_BYTES));
            blog.app.attachments.putPart(id, from / Attachment.PART_BYTES, part);
        }
        blog.app.attachments.complete(TestBlog.AUTHOR, id, file.length);
        blog.app.create(Instance.input("File", "[a](a.zip)").images(List.of(new PostImage(id, "a.zip", null, false))));
        return SitePath.ofAttachment(id, "a.zip");
    }

    Traffic trafficOf(WireClient client) {
        return await().until(() -> trafficByClientPort.get(client.localPort()), Objects::nonNull);
    }

    @Override
    public void close() {
        blog.close();
        if (listeners != null) {
            listeners.close();
        }
    }

    private void countTraffic(Channel connection) {
        Traffic traffic = new Traffic(connection, new AtomicLong(), new AtomicLong());
        trafficByClientPort.put(((InetSocketAddress) connection.remoteAddress()).getPort(), traffic);
        connection.pipeline().addFirst(new ChannelDuplexHandler() {
            @Override
            public void channelRead(ChannelHandlerContext context, Object message) {
                traffic.bytesRead().addAndGet(((ByteBuf) message).readableBytes());
                context.fireChannelRead(message);
            }

            @Override
            public void write(ChannelHandlerContext context, Object message, ChannelPromise promise) throws Exception {
                traffic.bytesWritten().addAndGet(((ByteBuf) message).readableBytes());
                super.write(context, message, promise);
            }
        });
    }

    private static NettyServerCustomizer onEachConnection(Consumer<Channel> action) {
        return new NettyServerCustomizer() {
            @Override
            public NettyServerCustomizer specializeForChannel(Channel channel, ChannelRole role) {
                if (role != ChannelRole.CONNECTION || channel instanceof Http2StreamChannel) {
                    return this;
                }
                return new NettyServerCustomizer() {
                    @Override
                    public void onStreamPipelineBuilt() {
                        action.accept(channel);
                    }
                };
            }
        };
    }

    private static SSLContext trusting(X509Certificate issuer) throws GeneralSecurityException, IOException {
        KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
        store.load(null, null);
        store.setCertificateEntry("issuer", issuer);
        TrustManagerFactory trust = TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
        trust.init(store);
        SSLContext context = SSLContext.getInstance("TLS");
        context.init(null, trust.getTrustManagers(), null);
        return context;
    }
}
