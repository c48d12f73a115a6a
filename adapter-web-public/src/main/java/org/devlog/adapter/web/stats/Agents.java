package org.devlog.adapter.web.stats;

import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.regex.Pattern;

/** Tells a bot from a browser by its {@code User-Agent}. A bot that passes itself off as a browser is not noticed. */
final class Agents {
    private static final Pattern BROWSER =
            Pattern.compile("Mozilla/5\\.0 \\(|Opera/|Lynx/|E?Links |w3m/|Dillo/|NetSurf/");
    private static final Pattern BOT = Pattern.compile(
            "(?<!cu)bot|crawl|spider|slurp|headless|preview|fetch|scan|monitor|lighthouse|compatible;|https?:|feed|rss");
    private static final List<String> CRAWLERS =
            List.of("Googlebot", "bingbot", "Yandex", "GPTBot", "ClaudeBot", "Ahrefs", "Semrush", "pider", "rawl");
    private static final int LONGEST = 400;
    private static final int SLOTS = 1_024;

    /** Matching takes as long as a cached answer does, so the latest verdict for each hash is kept. */
    private final AtomicReferenceArray<Verdict> known = new AtomicReferenceArray<>(SLOTS);

    private record Verdict(String agent, boolean bot) {}

    /** Tells a search engine from a feed reader, which is a bot too. */
    static boolean isCrawler(String agent) {
        return CRAWLERS.stream().anyMatch(agent::contains);
    }

    boolean isBot(String agent) {
        if (agent.length() > LONGEST) {
            return true;
        }
        int slot = agent.hashCode() & (SLOTS - 1);
        Verdict verdict = known.get(slot);
        if (verdict == null || !verdict.agent().equals(agent)) {
            verdict = new Verdict(
                    agent,
                    !BROWSER.matcher(agent).lookingAt()
                            || BOT.matcher(agent.toLowerCase(Locale.ROOT)).find());
            known.set(slot, verdict);
        }
        return verdict.bot();
    }
}
