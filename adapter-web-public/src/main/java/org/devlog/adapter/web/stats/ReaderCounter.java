package org.devlog.adapter.web.stats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import io.netty.util.AsciiString;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.zip.CRC32;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.Requests;
import org.devlog.application.stats.Counted;
import org.devlog.application.stats.Tally;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Counts each response to a GET. It runs on the event loops, so it only adds to numbers in memory. */
@Singleton
public final class ReaderCounter {
    /** A browser sets one of these to "prefetch" when it loads a page that its reader has not opened. */
    private static final List<AsciiString> PURPOSE_HEADERS =
            List.of(AsciiString.cached("sec-purpose"), AsciiString.cached("purpose"), AsciiString.cached("x-moz"));

    private static final int MAX_HOST_LENGTH = 100;

    /** Multiplying by this spreads a checksum's bits evenly (Fibonacci hashing). */
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final UserAgents agents = new UserAgents();
    private final Tally tally;

    private final String ownUrl;
    private final String ownHost;

    /** Many readers come from the same page in a row, so its host is cached. */
    private volatile Referrer lastReferrer = new Referrer("", "");

    private record Referrer(String address, String host) {}

    /** A request's headers, in HTTP/1 or HTTP/2. Names are in lower case. */
    public interface Headers {
        @Nullable
        CharSequence get(CharSequence name);
    }

    ReaderCounter(Tally tally, PublicSite settings) {
        this.tally = tally;
        ownUrl = settings.site().get().url() + "/";
        ownHost = hostOf(ownUrl);
    }

    public void count(StatsSubject subject, Headers headers, SocketAddress peer) {
        if (!tally.isOn() || subject.kind() == StatsSubject.Kind.NONE || isPrefetch(headers)) {
            return;
        }
        String agent = text(headers.get(HttpHeaderNames.USER_AGENT));
        if (subject.kind() == StatsSubject.Kind.FEED) {
            countSubscriber(subject.key(), Text.cut(agent, UserAgents.MAX_LENGTH), clientAddress(headers, peer));
        } else if (agents.isBot(agent)) {
            tally.add(Counted.BOT_VIEW, Counted.OTHER_PAGES, 1);
        } else if (subject.kind() == StatsSubject.Kind.EMPTY_SEARCH) {
            tally.add(Counted.EMPTY_SEARCH, subject.key(), 1);
        } else {
            tally.add(Counted.VIEW, subject.key(), 1);
            countReferrer(text(headers.get(HttpHeaderNames.REFERER)));
        }
    }

    /** Counts a 404. A preview's address is never counted: it is a secret, even after it has expired. */
    public void countMissing(String path, Headers headers) {
        if (!tally.isOn() || path.startsWith("/preview/") || path.startsWith("/assets/") || isPrefetch(headers)) {
            return;
        }
        boolean isBot = agents.isBot(text(headers.get(HttpHeaderNames.USER_AGENT)));
        tally.add(isBot ? Counted.BOT_MISSING : Counted.MISSING, path, 1);
    }

    private static boolean isPrefetch(Headers headers) {
        for (int i = 0; i < PURPOSE_HEADERS.size(); i++) {
            CharSequence purpose = headers.get(PURPOSE_HEADERS.get(i));
            if (purpose != null && purpose.toString().contains("prefetch")) {
                return true;
            }
        }
        return false;
    }

    private void countReferrer(String address) {
        if (address.isEmpty() || address.startsWith(ownUrl)) {
            return;
        }
        Referrer referrer = lastReferrer;
        if (!referrer.address().equals(address)) {
            referrer = new Referrer(address, hostOf(address));
            lastReferrer = referrer;
        }
        if (!referrer.host().isEmpty() && !referrer.host().equals(ownHost)) {
            tally.add(Counted.REFERRER, referrer.host(), 1);
        }
    }

    /**
     * A feed service reports how many subscribers it has. Other feed readers are told apart by 24 bits of a checksum of
     * their IP address and {@code User-Agent}.
     */
    private void countSubscriber(String feed, String agent, String client) {
        OptionalInt reported = UserAgents.subscribers(agent);
        if (reported.isPresent()) {
            tally.add(Counted.REPORTED_SUBSCRIBERS, UserAgents.serviceName(agent) + " " + feed, reported.getAsInt());
        } else if (!UserAgents.isCrawler(agent)) {
            CRC32 checksum = new CRC32();
            checksum.update((client + agent).getBytes(UTF_8));
            tally.addFeedClient((int) ((checksum.getValue() * GOLDEN_RATIO) >>> 40));
        }
    }

    /**
     * Returns the reader's IP address. Each proxy appends to {@code X-Forwarded-For}, and some, such as Fly's, append
     * their own address too. So the reader's is the first. A reader can forge it, but gains no more than by changing the
     * {@code User-Agent}.
     */
    private static String clientAddress(Headers headers, SocketAddress peer) {
        CharSequence seenByFly = headers.get("fly-client-ip");
        String forwarded = text(seenByFly == null ? headers.get("x-forwarded-for") : seenByFly);
        return forwarded.isEmpty()
                ? ((InetSocketAddress) peer).getAddress().getHostAddress()
                : forwarded.split(",", 2)[0].strip();
    }

    /** Returns the host of a URL such as {@code https://www.news.example/a} without "www.", or else an empty string. */
    private static String hostOf(String address) {
        String url = Text.cut(address, 200).toLowerCase(Locale.ROOT);
        int separator = url.indexOf("://");
        if (separator < 0 || !Requests.isToken(url.substring(0, separator), MAX_HOST_LENGTH)) {
            return "";
        }
        String authority =
                url.substring(separator + 3).replace('?', '/').replace('#', '/').split("/", 2)[0];
        String host = authority.split(":", 2)[0];
        String name = host.startsWith("www.") ? host.substring(4) : host;
        return !authority.contains("@") && Requests.isToken(name.replace('.', '-'), MAX_HOST_LENGTH) ? name : "";
    }

    private static String text(@Nullable CharSequence header) {
        return header == null ? "" : header.toString();
    }
}
