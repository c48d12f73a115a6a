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

/** Counts each answer to a GET. It runs on the event loops, so it only adds to numbers in memory. */
@Singleton
public final class ReaderCounter {
    private static final Pattern SUBSCRIBERS = Pattern.compile("\\b(\\d{1,6}) (?:subscriber|reader)");

    private static final Pattern HOST = Pattern.compile("[a-z-]+://(?:www\\.)?([\\w.-]{1,100})(?![\\w.@-])");
    private static final int LONGEST_AGENT = 400;

    private final Agents agents = new Agents();
    private final Tally tally;

    private final String ownPages;
    private final String ownHost;
    private volatile Referrer last = new Referrer("", "");

    private record Referrer(String address, String host) {}

    /** A request's headers, in whichever protocol. Names are in lower case. */
    public interface Headers {
        @Nullable
        CharSequence get(CharSequence name);
    }

    ReaderCounter(Tally tally, PublicSite settings) {
        this.tally = tally;
        ownPages = settings.site().get().url() + "/";
        ownHost = hostOf(ownPages);
    }

    public void count(Subject subject, Headers headers, SocketAddress peer) {
        if (!tally.isOn() || subject.kind() == Subject.Kind.NONE) {
            return;
        }
        String agent = text(headers.get(HttpHeaderNames.USER_AGENT));
        if (subject.kind() == Subject.Kind.FEED) {
            countSubscriber(subject.key(), Text.cut(agent, LONGEST_AGENT), clientOf(headers, peer));
        } else if (agents.isBot(agent)) {
            tally.add(Counted.BOT_VIEW, Counted.OTHER_PAGES, 1);
        } else if (subject.kind() == Subject.Kind.EMPTY_SEARCH) {
            tally.add(Counted.EMPTY_SEARCH, subject.key(), 1);
        } else {
            tally.add(Counted.VIEW, subject.key(), 1);
            countReferrer(text(headers.get(HttpHeaderNames.REFERER)));
        }
    }

    /** A preview's address is a secret, also when it has expired. */
    public void countMissing(String path, Headers headers) {
        if (tally.isOn() && !path.startsWith("/preview/") && !path.startsWith("/assets/")) {
            tally.add(
                    agents.isBot(text(headers.get(HttpHeaderNames.USER_AGENT))) ? Counted.BOT_MISSING : Counted.MISSING,
                    path,
                    1);
        }
    }

    private void countReferrer(String address) {
        if (address.isEmpty() || address.startsWith(ownPages)) {
            return;
        }
        Referrer known = last;
        if (!known.address().equals(address)) {
            known = new Referrer(address, hostOf(address));
            last = known;
        }
        if (!known.host().isEmpty() && !known.host().equals(ownHost)) {
            tally.add(Counted.REFERRER, known.host(), 1);
        }
    }

    /** A service says how many it reads for. Anyone else is told apart by a few bits of a checksum. */
    private void countSubscriber(String feed, String agent, String client) {
        Matcher reported = SUBSCRIBERS.matcher(agent);
        if ((agent.contains("subscriber") || agent.contains("reader")) && reported.find()) {
            tally.add(
                    Counted.REPORTED_SUBSCRIBERS,
                    agent.split("[^\\w.]", 2)[0] + " " + feed,
                    Long.parseLong(reported.group(1)));
        } else if (!Agents.isCrawler(agent)) {
            CRC32 checksum = new CRC32();
            checksum.update((client + agent).getBytes(UTF_8));
            tally.addFeedClient((int) ((checksum.getValue() * 0x9E3779B97F4A7C15L) >>> 40));
        }
    }

    /** A proxy adds the address that it saw at the end. */
    private static String clientOf(Headers headers, SocketAddress peer) {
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
