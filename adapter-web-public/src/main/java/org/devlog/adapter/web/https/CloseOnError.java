package org.devlog.adapter.web.https;

import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelInboundHandlerAdapter;

/** Closes a channel whose client broke the protocol or went away. Micronaut would log that as the server's error. */
@SuppressWarnings("FutureReturnValueIgnored") // Closing cannot fail in a way that matters.
class CloseOnError extends ChannelInboundHandlerAdapter {
    @Override
    public final void exceptionCaught(ChannelHandlerContext context, Throwable cause) {
        context.close();
    }
}
