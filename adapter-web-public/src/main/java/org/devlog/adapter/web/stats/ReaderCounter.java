package org.devlog.adapter.web.stats;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.netty.handler.codec.http.HttpHeaderNames;
import jakarta.inject.Singleton;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.devlog.adapter.web.PublicSite;
import org.devlog.application.stats.Counted;
import org.devlog.application.stats.Tally;
import org.devlog.domain.Text;
import org.jspecify.annotations.Nullable;

/** Counts each response to a GET. It runs on the event loops, so it only adds to numbers in memory. */
@Singleton
public final class ReaderCounter {
    /** Matches the count in a feed service's {@code User-Agent}, such as {@code 16 subscribers}. */
    private static final Pattern SUBSCRIBERS = Pattern.compile("\\b(\\d{1,6}) (?:subscriber|reader)");

    /** Matches the start of a URL, such as {@code https://www.news.example}. Group 1 is the host without "www.". */
    private static final Pattern HOST = Pattern.compile("[a-z-]+://(?:www\\.)?([\\w.-]{1,100})(?![\\w.@-])");

    /** Matches the character that ends a service's name, such as the slash in {@code Feedly/1.0}. */
    private static final Pattern END_OF_NAME = Pattern.compile("[^\\w.]");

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
        if (!tally.isOn() || subject.kind() == StatsSubject.Kind.NONE) {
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
        if (!tally.isOn() || path.startsWith("/preview/") || path.startsWith("/assets/")) {
            return;
        }
        boolean isBot = agents.isBot(text(headers.get(HttpHeaderNames.USER_AGENT)));
        tally.add(isBot ? Counted.BOT_MISSING : Counted.MISSING, path, 1);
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
        Matcher reported = SUBSCRIBERS.matcher(agent);
        if ((agent.contains("subscriber") || agent.contains("reader")) && reported.find()) {
            tally.add(
                    Counted.REPORTED_SUBSCRIBERS,
                    END_OF_NAME.split(agent, 2)[0] + " " + feed,
                    Long.parseLong(reported.group(1)));
        } else if (!UserAgents.isCrawler(agent)) {
            CRC32 checksum = new CRC32();
            checksum.update((client + agent).getBytes(UTF_8));
            tally.addFeedClient((int) ((checksum.getValue() * GOLDEN_RATIO) >>> 40));
        }
    }

    /** Returns the client's IP address. A proxy appends the address that it saw to {@code X-Forwarded-For}. */
    private static String clientAddress(Headers headers, SocketAddress peer) {
        String forwarded = text(headers.get("x-forwarded-for"));
        return forwarded.isEmpty()
                ? ((InetSocketAddress) peer).getAddress().getHostAddress()
                : forwarded.substring(forwarded.lastIndexOf(',') + 1).strip();
    }

    private static String hostOf(String address) {
        Matcher host = HOST.matcher(Text.cut(address, 200).toLowerCase(Locale.ROOT));
        return host.lookingAt() ? host.group(1) : "";
    }

    private static String text(@Nullable CharSequence header) {
        return header == null ? "" : header.toString();
    }
}
