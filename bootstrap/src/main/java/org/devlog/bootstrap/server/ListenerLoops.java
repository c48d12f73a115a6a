package org.devlog.bootstrap.server;

import io.micronaut.context.event.BeanCreatedEvent;
import io.micronaut.context.event.BeanCreatedEventListener;
import io.netty.channel.Channel;
import io.netty.channel.EventLoop;
import io.netty.channel.EventLoopGroup;
import jakarta.inject.Singleton;
import java.lang.reflect.Proxy;
import java.net.InetSocketAddress;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.devlog.bootstrap.settings.Settings;

/**
 * Gives the author's connections an event loop of their own, so that a flood on either listener holds up nobody on the other. Micronaut
 * has one group of loops for all its listeners, so the choice is made where that group takes a connection.
 */
@Singleton
final class ListenerLoops implements BeanCreatedEventListener<EventLoopGroup> {
    private final int authorsPort;
    private final AtomicInteger turn = new AtomicInteger();

    ListenerLoops(Settings settings) {
        authorsPort = settings.mtlsPort();
    }

    @Override
    public EventLoopGroup onCreated(BeanCreatedEvent<EventLoopGroup> event) {
        return divided(event.getBean());
    }

    /** A group of one loop, which only accepts connections, is left as it is. */
    EventLoopGroup divided(EventLoopGroup group) {
        List<EventLoop> loops = new ArrayList<>();
        group.forEach(loop -> loops.add((EventLoop) loop));
        if (loops.size() == 1) {
            return group;
        }
        return (EventLoopGroup) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {EventLoopGroup.class},
                (proxy, method, arguments) -> method.invoke(
                        method.getName().equals("register") && arguments[0] instanceof Channel connection
                                ? loopFor(connection, loops)
                                : group,
                        arguments));
    }

    private EventLoop loopFor(Channel connection, List<EventLoop> loops) {
        boolean authors =
                connection.localAddress() instanceof InetSocketAddress local && local.getPort() == authorsPort;
        return loops.get(authors ? 0 : 1 + Math.floorMod(turn.getAndIncrement(), loops.size() - 1));
    }
}
