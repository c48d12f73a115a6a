package org.devlog.adapter.web.acme;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.Unpooled;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInitializer;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.SimpleChannelInboundHandler;
import io.netty.channel.nio.NioIoHandler;
import io.netty.channel.socket.nio.NioServerSocketChannel;
import io.netty.channel.socket.nio.NioSocketChannel;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpObjectAggregator;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpServerCodec;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.ssl.SslContext;
import io.netty.handler.ssl.SslContextBuilder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.devlog.adapter.web.https.PublicCertificate.Keys;
import org.devlog.application.testing.FreePorts;

/** An HTTPS proxy in front of Pebble, in which a test decides what becomes of each request. */
final class AuthorityProxy implements AutoCloseable {
    /** The proxy closes the connection in place of this answer. */
    static final Answer CLOSE = new Answer(0, Map.of(), "");

    private final EventLoopGroup front = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    private final EventLoopGroup back = new MultiThreadIoEventLoopGroup(1, NioIoHandler.newFactory());
    private final BlockingQueue<Answer> fromPebble = new LinkedBlockingQueue<>();
    private final int port = FreePorts.free();
    private final Channel pebble;
    private final Handler handler;

    record Request(String path, String body) {}

    /** An answer whose {@code Content-Length} is larger than its body never ends. */
    record Answer(int status, Map<String, String> headers, String body) {
        static Answer json(int status, String type, String body) {
            return new Answer(status, Map.of("Content-Type", type), body.replace('\'', '"'));
        }

        static Answer problem(int status, String type) {
            return json(status, "application/problem+json", "{'type':'urn:ietf:params:acme:error:" + type + "'}");
        }

        Answer with(String header, Object value) {
            Map<String, String> changed = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
            changed.putAll(headers);
            changed.put(header, value.toString());
            return new Answer(status, changed, body);
        }

        Answer withBody(String changed) {
            return new Answer(status, headers, changed);
        }
    }

    interface Handler {
        /** The request reaches Pebble only if the handler calls {@code pebble}. */
        Answer answer(Request request, Supplier<Answer> pebble) throws Exception;
    }

    /** Both the proxy and Pebble present {@code keys}. */
    AuthorityProxy(Keys keys, int pebblePort, Handler handler) throws Exception {
        this.handler = handler;
        SslContext client =
                SslContextBuilder.forClient().trustManager(keys.chain()).build();
        SslContext server =
                SslContextBuilder.forServer(keys.key(), keys.chain()).build();
        pebble = new Bootstrap()
                .group(back)
                .channel(NioSocketChannel.class)
                .handler(pipeline(channel -> List.of(
                        client.newHandler(channel.alloc(), "127.0.0.1", pebblePort),
                        new HttpClientCodec(),
                        new HttpObjectAggregator(1 << 20),
                        new FromPebble())))
                .connect("127.0.0.1", pebblePort)
                .sync()
                .channel();
        new ServerBootstrap()
                .group(front)
                .channel(NioServerSocketChannel.class)
                .childHandler(pipeline(channel -> List.of(
                        server.newHandler(channel.alloc()),
                        new HttpServerCodec(),
                        new HttpObjectAggregator(1 << 20),
                        new FromClient())))
                .bind("127.0.0.1", port)
                .sync();
    }

    private static ChannelHandler pipeline(Function<Channel, List<ChannelHandler>> handlers) {
        return new ChannelInitializer<>() {
            @Override
            protected void initChannel(Channel channel) {
                handlers.apply(channel).forEach(channel.pipeline()::addLast);
            }
        };
    }

    String url() {
        return "https://127.0.0.1:" + port;
    }

    @Override
    public void close() {
        front.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
        back.shutdownGracefully(0, 1, TimeUnit.SECONDS).syncUninterruptibly();
    }

    /** The Host header is passed on, so the addresses in Pebble's answers lead to the proxy. */
    private Answer forward(FullHttpRequest request) {
        pebble.writeAndFlush(request.copy()).syncUninterruptibly();
        try {
            return Objects.requireNonNull(fromPebble.poll(1, TimeUnit.MINUTES), "Pebble did not answer");
        } catch (InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    private final class FromPebble extends SimpleChannelInboundHandler<FullHttpResponse> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, FullHttpResponse response) {
            Map<String, String> headers = new HashMap<>();
            response.headers()
                    .remove("Content-Length")
                    .forEach(header -> headers.put(header.getKey(), header.getValue()));
            fromPebble.add(new Answer(
                    response.status().code(), headers, response.content().toString(UTF_8)));
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored")
    private final class FromClient extends SimpleChannelInboundHandler<FullHttpRequest> {
        @Override
        protected void channelRead0(ChannelHandlerContext context, FullHttpRequest request) throws Exception {
            Answer answer = handler.answer(
                    new Request(request.uri(), request.content().toString(UTF_8)), () -> forward(request));
            if (answer.status() == CLOSE.status()) {
                context.close();
                return;
            }
            FullHttpResponse response = new DefaultFullHttpResponse(
                    HttpVersion.HTTP_1_1,
                    HttpResponseStatus.valueOf(answer.status()),
                    Unpooled.copiedBuffer(answer.body(), UTF_8));
            response.headers().setInt("Content-Length", response.content().readableBytes());
            answer.headers().forEach(response.headers()::set);
            context.writeAndFlush(response);
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            context.close();
        }
    }
}
