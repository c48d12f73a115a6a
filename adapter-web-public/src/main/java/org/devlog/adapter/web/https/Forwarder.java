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
 * A small reverse proxy. It sends one request at a time to Micronaut's public listener on loopback, and passes the
 * response back as fast as the client reads it. A request's body is dropped, since no public route takes one.
 */
@SuppressWarnings("FutureReturnValueIgnored") // A failed write closes the channel.
final class Forwarder extends ChannelInboundHandlerAdapter {
    private final int port;

    /** The connection to Micronaut, while a request is in progress. */
    private @Nullable Channel upstream;

    private boolean keepAlive = true;

    Forwarder(int port) {
        this.port = port;
    }

    /**
     * A request may arrive while the previous one is in progress (pipelining). It is dropped, and the connection is
     * closed after the previous response. The client then sends the request again.
     */
    @Override
    public void channelRead(ChannelHandlerContext context, Object message) {
        if (message instanceof HttpRequest request) {
            if (upstream != null || !keepAlive) {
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
        if (upstream != null) {
            upstream.config().setAutoRead(context.channel().isWritable());
        }
    }

    @Override
    public void channelInactive(ChannelHandlerContext context) {
        if (upstream != null) {
            upstream.close();
        }
    }

    @Override
    public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }

    private void forward(ChannelHandlerContext client, HttpRequest request) {
        boolean isHead = request.method().equals(HttpMethod.HEAD);
        // The encoder does not know that it answers a HEAD, and would add a final chunk. So the connection must close.
        keepAlive = !isHead && request.protocolVersion().equals(HttpVersion.HTTP_1_1) && HttpUtil.isKeepAlive(request);
        FullHttpRequest copy = copyForUpstream(client, request);
        ChannelFuture connecting = new Bootstrap()
                .group(client.channel().eventLoop())
                .channel(Transport.BEST.connection())
                .handler(new ChannelInitializer<>() {
                    @Override
                    protected void initChannel(Channel channel) {
                        HttpDecoderConfig limits = new HttpDecoderConfig()
                                .setMaxHeaderSize(64 << 10)
                                .setMaxChunkSize(64 << 10);
                        channel.pipeline()
                                .addLast(new HttpClientCodec(limits, false, false), new ResponseRelay(client));
                    }
                })
                .connect(InetAddress.getLoopbackAddress(), port);
        upstream = connecting.channel();
        connecting.addListener(connected -> {
            if (connected.isSuccess()) {
                connecting.channel().writeAndFlush(copy);
            } else {
                client.close();
            }
        });
    }

    private static FullHttpRequest copyForUpstream(ChannelHandlerContext client, HttpRequest request) {
        InetSocketAddress peer = (InetSocketAddress) client.channel().remoteAddress();
        FullHttpRequest copy = new DefaultFullHttpRequest(request.protocolVersion(), request.method(), request.uri());
        copy.headers()
                .add(request.headers())
                .remove(HttpHeaderNames.CONTENT_LENGTH)
                .remove(HttpHeaderNames.TRANSFER_ENCODING)
                .remove(HttpHeaderNames.EXPECT)
                .remove(HttpHeaderNames.UPGRADE)
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .set("X-Forwarded-Proto", "https")
                .set("X-Forwarded-For", peer.getAddress().getHostAddress());
        return copy;
    }

    /** Passes Micronaut's response to the client. If it breaks off, the client's connection or stream is closed. */
    private final class ResponseRelay extends ChannelInboundHandlerAdapter {
        private final ChannelHandlerContext client;
        private boolean complete;

        ResponseRelay(ChannelHandlerContext client) {
            this.client = client;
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
            complete = message instanceof LastHttpContent;
            if (complete) {
                upstream = null;
                context.close();
            }
            ChannelFuture written = client.writeAndFlush(message);
            if (complete && !keepAlive) {
                written.addListener(ChannelFutureListener.CLOSE);
            }
            context.channel().config().setAutoRead(client.channel().isWritable());
        }

        @Override
        public void channelInactive(ChannelHandlerContext context) {
            if (!complete) {
                client.close();
            }
        }

        @Override
        public void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
            context.close();
        }
    }
}
