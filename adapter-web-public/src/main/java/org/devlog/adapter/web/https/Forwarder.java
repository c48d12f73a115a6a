package org.devlog.adapter.web.https;

import io.netty.bootstrap.Bootstrap;
import io.netty.channel.Channel;
import io.netty.channel.ChannelFuture;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.channel.ChannelInitializer;
import io.netty.handler.codec.http.DefaultFullHttpRequest;
import io.netty.handler.codec.http.FullHttpRequest;
import io.netty.handler.codec.http.HttpClientCodec;
import io.netty.handler.codec.http.HttpDecoderConfig;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpMethod;
import io.netty.handler.codec.http.HttpObject;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponse;
import io.netty.handler.codec.http.HttpUtil;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.handler.codec.http.LastHttpContent;
import io.netty.util.ReferenceCountUtil;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * Hands one request at a time to Micronaut's public listener on loopback, and its answer back as fast as the reader takes it.
 * A body is dropped, since no public route takes one.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class Forwarder extends ChannelInboundHandlerAdapter {
    private final int port;
    private @Nullable Channel inner;
    private boolean keepAlive = true;

    Forwarder(int port) {
        this.port = port;
    }

    /** A request that comes before the last is answered ends the connection after that answer, and its client asks again. */
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest request) {
            if (inner != null || !keepAlive) {
                keepAlive = false;
            } else if (request.decoderResult().isFailure()) {
                context.close();
            } else {
                forward(context, request);
            }
        }
        ReferenceCountUtil.release(message);
    }

    @Override
    public void channelWritabilityChanged(ChannelHandlerContext context) {
        if (inner != null) {
            inner.config().setAutoRead(context.channel().isWritable());
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (inner != null) {
            inner.close();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable readersFault) {
        context.close();
    }

    private void forward(ChannelHandlerContext reader, HttpRequest request) {
        boolean head = request.method().equals(HttpMethod.HEAD);
        // The encoder of an answer does not know that it is to a HEAD, and would end it with a chunk.
        keepAlive = !head && request.protocolVersion().equals(HttpVersion.HTTP_1_1) && HttpUtil.isKeepAlive(request);
        FullHttpRequest copy = new DefaultFullHttpRequest(request.protocolVersion(), request.method(), request.uri());
        copy.headers()
                .add(request.headers())
                .remove(HttpHeaderNames.CONTENT_LENGTH)
                .remove(HttpHeaderNames.TRANSFER_ENCODING)
                .remove(HttpHeaderNames.EXPECT)
                .remove(HttpHeaderNames.UPGRADE)
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .set("X-Forwarded-Proto", "https")
                .set(
                        "X-Forwarded-For",
                        ((InetSocketAddress) reader.channel().remoteAddress())
                                .getAddress()
                                .getHostAddress());
        ChannelFuture connecting = new Bootstrap()
                .group(reader.channel().eventLoop())
                .channel(Transport.BEST.connection())
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        channel.pipeline()
                                .addLast(
                                        new HttpClientCodec(
                                                new HttpDecoderConfig()
                                                        .setMaxHeaderSize(64 << 10)
                                                        .setMaxChunkSize(64 << 10),
                                                false,
                                                false),
                                        new Back(reader));
                    }
                })
                .connect(InetAddress.getLoopbackAddress(), port);
        inner = connecting.channel();
        connecting.addListener(connected -> {
            if (connected.isSuccess()) {
                connecting.channel().writeAndFlush(copy);
            } else {
                reader.close();
            }
        });
    }

    /** Carries the answer. One that breaks off takes the reader's connection or stream with it. */
    private final class Back extends ChannelInboundHandlerAdapter {
        private final ChannelHandlerContext reader;
        private boolean whole;

        Back(ChannelHandlerContext reader) {
            this.reader = reader;
        }

        @Override
        public void channelRead(ChannelHandlerContext context, Object message) {
            if (message instanceof HttpObject part && part.decoderResult().isFailure()) {
                ReferenceCountUtil.release(message);
                context.close();
                return;
            }
            if (message instanceof HttpResponse response) {
                HttpUtil.setKeepAlive(response, keepAlive);
            }
            whole = message instanceof LastHttpContent;
            if (whole) {
                inner = null;
                context.close();
            }
            ChannelFuture written = reader.writeAndFlush(message);
            if (whole && !keepAlive) {
                written.addListener(ChannelFutureListener.CLOSE);
            }
            context.channel().config().setAutoRead(reader.channel().isWritable());
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            if (!whole) {
                reader.close();
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable broken) {
            context.close();
        }
    }
}
