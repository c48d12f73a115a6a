package org.devlog.bootstrap.server;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import jakarta.inject.Singleton;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.bootstrap.settings.Settings;

/**
 * Gives the author's connections an event loop of their own, so that a flood on one listener does not delay the other.
 * Micronaut has one group of loops for all listeners, so this class chooses the loop when that group registers a
 * connection.
 */
@Singleton
final class ListenerLoops implements BeanCreatedEventListener<EventLoopGroup> {
    private final int authorPort;
    private final AtomicInteger readerConnections = new AtomicInteger();

    ListenerLoops(Settings settings) {
        authorPort = settings.mtlsPort();
    }

    @Override
    public EventLoopGroup onCreated(BeanCreatedEvent<EventLoopGroup> event) {
        return withAuthorLoop(event.getBean());
    }

    /** A group of one loop, which only accepts connections, is left as it is. */
    EventLoopGroup withAuthorLoop(EventLoopGroup group) {
        List<EventLoop> loops = new ArrayList<>();
        group.forEach(loop -> loops.add((EventLoop) loop));
        if (loops.size() == 1) {
            return group;
        }
        InvocationHandler handler = (proxy, method, arguments) -> {
            if (method.getName().equals("register") && arguments[0] instanceof Channel connection) {
                return method.invoke(loopFor(connection, loops), arguments);
            }
            return method.invoke(group, arguments);
        };
        return (EventLoopGroup)
                Proxy.newProxyInstance(getClass().getClassLoader(), new Class<?>[] {EventLoopGroup.class}, handler);
    }

    /** The first loop is the author's. Readers get the other loops in turn. */
    private EventLoop loopFor(Channel connection, List<EventLoop> loops) {
        if (connection.localAddress() instanceof InetSocketAddress local && local.getPort() == authorPort) {
            return loops.get(0);
        }
        return loops.get(1 + Math.floorMod(readerConnections.getAndIncrement(), loops.size() - 1));
    }
}
