package org.devlog.bootstrap.settings;

import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Works out from the settings at which addresses the server can be reached. */
public record Addresses(Settings settings) {
    /** Matches an address that stands for every network interface: {@code 0.0.0.0} or {@code ::}. */
    private static final Pattern EVERY_INTERFACE = Pattern.compile("[0.:]+");

    /** Returns the host of the blog's public address, in lower case. */
    public String publicHost() {
        return URI.create(settings.text(Setting.DEVLOG_URL)).getHost().toLowerCase(Locale.ROOT);
    }

    /** Returns the further names that redirect to the blog, in lower case. The blog's own host is never one of them. */
    public List<String> redirectHosts() {
        String names = settings.text(Setting.DEVLOG_REDIRECT_HOSTS).toLowerCase(Locale.ROOT);
        return SettingParser.list(names).stream()
                .filter(name -> !name.equals(publicHost()))
                .distinct()
                .toList();
    }

    /** Returns the URL of a path at the plain HTTP port, for a command on the server's own machine. */
    public URI localUrl(String path) {
        String host = settings.text(Setting.DEVLOG_BIND);
        if (EVERY_INTERFACE.matcher(host).matches()) {
            host = "localhost";
        } else if (host.contains(":")) {
            host = "[" + host + "]";
        }
        return URI.create("http://" + host + ":" + settings.port() + path);
    }

    /** Returns the URL at which another machine reaches the author's listener. */
    public String remoteApiUrl() {
        if (settings.isGiven(Setting.DEVLOG_API)) {
            return settings.text(Setting.DEVLOG_API);
        }
        return "https://" + publicHost() + ":" + settings.mtlsPort();
    }

    /** Tells whether the server listens on the loopback interface alone, so that no other machine can reach it. */
    public boolean isBoundToLoopback() {
        String bind = settings.text(Setting.DEVLOG_BIND);
        return bind.startsWith("127.") || bind.equals("::1") || bind.equals("localhost");
    }

    /** Returns the host names for a new server certificate. An IPv6 address is given without its brackets. */
    public List<String> certificateHosts() {
        List<String> hosts = new ArrayList<>(SettingParser.list(settings.text(Setting.DEVLOG_HOSTS)));
        hosts.add(URI.create(settings.site().url()).getHost().replace("[", "").replace("]", ""));
        return hosts;
    }
}
