package org.devlog.bootstrap.server;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.devlog.adapter.api.AuthorListenerProperties;
import org.devlog.adapter.web.https.PublicListenerProperties;
import org.devlog.adapter.web.https.Transport;
import org.devlog.bootstrap.settings.Setting;
import org.devlog.bootstrap.settings.Settings;

/** Micronaut's properties for all listeners. */
final class ListenerProperties {
    private ListenerProperties() {}

    static Map<String, Object> properties(Settings settings) {
        String host = settings.text(Setting.DEVLOG_BIND);
        Map<String, Object> all = new HashMap<>(AuthorListenerProperties.of(host, settings.mtlsPort()));
        all.putAll(
                settings.servesHttps()
                        ? PublicListenerProperties.https(host, settings.port(), settings.httpsPort())
                        : PublicListenerProperties.plain(host, settings.port()));
        String transport = Transport.best();
        // ListenerLoops reserves one of these threads for the author.
        all.put(
                "micronaut.netty.event-loops.default.num-threads",
                1 + Math.max(1, Runtime.getRuntime().availableProcessors() / 2));
        all.put("micronaut.netty.event-loops.parent.num-threads", 1);
        for (String loop : List.of("default", "parent")) {
            all.put("micronaut.netty.event-loops." + loop + ".transport", List.of(transport));
            all.put("micronaut.netty.event-loops." + loop + ".shutdown-quiet-period", "0s");
        }
        return all;
    }
}
