package org.devlog.adapter.web.https;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.buffer.Unpooled;
import io.netty.channel.ChannelFutureListener;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;
import io.netty.handler.codec.http.DefaultFullHttpResponse;
import io.netty.handler.codec.http.FullHttpResponse;
import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.handler.codec.http.HttpHeaderValues;
import io.netty.handler.codec.http.HttpRequest;
import io.netty.handler.codec.http.HttpResponseStatus;
import io.netty.handler.codec.http.HttpVersion;
import io.netty.util.ReferenceCountUtil;
import org.devlog.adapter.web.Requests;

/** Answers the first request of a connection with a redirect to the same path at the blog's URL, and closes it. */
class RedirectHandler extends ChannelInboundHandlerAdapter {
    private final String siteUrl;
    private boolean handledRequest;

    RedirectHandler(String siteUrl) {
        this.siteUrl = siteUrl;
    }

    @Override
    public final void channelRead(ChannelHandlerContext context, Object message) {
        if (!handledRequest && message instanceof HttpRequest request) {
            handledRequest = true;
            answer(context, request, Requests.withoutOrigin(request.uri()));
        }
        ReferenceCountUtil.release(message);
    }

    /** The address is the request's path and query. */
    void answer(ChannelHandlerContext context, HttpRequest request, String address) {
        FullHttpResponse redirect = text(301, "");
        redirect.headers().set(HttpHeaderNames.LOCATION, siteUrl + (isSafeInHeader(address) ? address : "/"));
        send(context, redirect);
    }

    private static boolean isSafeInHeader(String address) {
        return address.startsWith("/") && address.chars().allMatch(c -> c > ' ' && c <= '~');
    }

    static void send(ChannelHandlerContext context, FullHttpResponse response) {
        context.writeAndFlush(response).addListener(ChannelFutureListener.CLOSE);
    }

    static FullHttpResponse text(int status, String text) {
        FullHttpResponse response = new DefaultFullHttpResponse(
                HttpVersion.HTTP_1_1, HttpResponseStatus.valueOf(status), Unpooled.copiedBuffer(text, UTF_8));
        response.headers()
                .set(HttpHeaderNames.CONTENT_TYPE, "text/plain; charset=utf-8")
                .set(HttpHeaderNames.CONNECTION, HttpHeaderValues.CLOSE)
                .setInt(HttpHeaderNames.CONTENT_LENGTH, response.content().readableBytes());
        return response;
    }
}
