package org.devlog.adapter.web.stats;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;

/** Tells a bot from a browser by its {@code User-Agent}. A bot that pretends to be a browser is not noticed. */
final class UserAgents {
    /** Matches the start of a browser's header, such as {@code Mozilla/5.0 (} or {@code Lynx/}. */
    private static final Pattern BROWSER =
            Pattern.compile("Mozilla/5\\.0 \\(|Opera/|Lynx/|E?Links |w3m/|Dillo/|NetSurf/");

    /** Matches a word that bots use, such as the "bot" in {@code googlebot}. Cubot is a make of phone. */
    private static final Pattern BOT =
            Pattern.compile("(?<!cu)bot|crawl|spider|slurp|headless|preview|fetch|scan|monitor|lighthouse"
                    + "|compatible;|https?:|feed|rss");

    /** "pider" and "rawl" find Spider and Crawler, with or without a capital letter. */
    private static final List<String> CRAWLERS =
            List.of("Googlebot", "bingbot", "Yandex", "GPTBot", "ClaudeBot", "Ahrefs", "Semrush", "pider", "rawl");

    /** No browser sends a longer header. */
    static final int MAX_LENGTH = 400;

    private static final int SLOTS = 1_024;

    /** The patterns take as long as serving a cached page does, so results are cached: one in each slot. */
    private final AtomicReferenceArray<Verdict> verdicts = new AtomicReferenceArray<>(SLOTS);

    private record Verdict(String agent, boolean bot) {}

    /** Tells whether a bot is a crawler, and so not a feed reader. */
    static boolean isCrawler(String agent) {
        return CRAWLERS.stream().anyMatch(agent::contains);
    }

    boolean isBot(String agent) {
        if (agent.length() > MAX_LENGTH) {
            return true;
        }
        int slot = agent.hashCode() & (SLOTS - 1);
        Verdict verdict = verdicts.get(slot);
        if (verdict == null || !verdict.agent().equals(agent)) {
            boolean isBot = !BROWSER.matcher(agent).lookingAt()
                    || BOT.matcher(agent.toLowerCase(Locale.ROOT)).find();
            verdict = new Verdict(agent, isBot);
            verdicts.set(slot, verdict);
        }
        return verdict.bot();
    }
}
