package org.devlog.adapter.web.stats;

import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.atomic.AtomicReferenceArray;

/** Tells a bot from a browser by its {@code User-Agent}. A bot that pretends to be a browser is not noticed. */
final class UserAgents {
    /** A browser's header starts with one of these. */
    private static final List<String> BROWSERS =
            List.of("Mozilla/5.0 (", "Opera/", "Lynx/", "Links ", "ELinks ", "w3m/", "Dillo/", "NetSurf/");

    /** Words that bots use, such as the "bot" in {@code googlebot}. */
    private static final List<String> BOT_WORDS = List.of(
            "bot crawl spider slurp headless preview fetch scan monitor lighthouse compatible; http: https: feed rss"
                    .split(" "));

    private static final List<String> COUNT_WORDS = List.of(" subscriber", " reader");
    private static final int MAX_COUNT_DIGITS = 6;

    /** "pider" and "rawl" find Spider and Crawler, with or without a capital letter. */
    private static final List<String> CRAWLERS =
            List.of("Googlebot", "bingbot", "Yandex", "GPTBot", "ClaudeBot", "Ahrefs", "Semrush", "pider", "rawl");

    /** No browser sends a longer header. */
    static final int MAX_LENGTH = 400;

    private static final int SLOTS = 1_024;

    /** A verdict takes as long as serving a cached page does, so results are cached: one in each slot. */
    private final AtomicReferenceArray<Verdict> verdicts = new AtomicReferenceArray<>(SLOTS);

    private record Verdict(String agent, boolean bot) {}

    /** Tells whether a bot is a crawler, and so not a feed reader. */
    static boolean isCrawler(String agent) {
        return CRAWLERS.stream().anyMatch(agent::contains);
    }

    /** Finds the count in a feed service's header, such as the 16 in {@code 16 subscribers}. */
    static OptionalInt subscribers(String agent) {
        for (String word : COUNT_WORDS) {
            for (int end = agent.indexOf(word); end >= 0; end = agent.indexOf(word, end + 1)) {
                int start = end;
                while (start > 0 && isWordCharacter(agent.charAt(start - 1))) {
                    start--;
                }
                String count = agent.substring(start, end);
                if (isCount(count)) {
                    return OptionalInt.of(Integer.parseInt(count));
                }
            }
        }
        return OptionalInt.empty();
    }

    /** Returns the start of the header, such as the {@code Feedly} in {@code Feedly/1.0}. */
    static String serviceName(String agent) {
        int end = 0;
        while (end < agent.length() && (isWordCharacter(agent.charAt(end)) || agent.charAt(end) == '.')) {
            end++;
        }
        return agent.substring(0, end);
    }

    private static boolean isCount(String word) {
        return !word.isEmpty()
                && word.length() <= MAX_COUNT_DIGITS
                && word.chars().allMatch(Character::isDigit);
    }

    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 128 && Character.isLetterOrDigit(c));
    }

    boolean isBot(String agent) {
        if (agent.length() > MAX_LENGTH) {
            return true;
        }
        int slot = agent.hashCode() & (SLOTS - 1);
        Verdict verdict = verdicts.get(slot);
        if (verdict == null || !verdict.agent().equals(agent)) {
            // Cubot is a make of phone.
            String words = agent.toLowerCase(Locale.ROOT).replace("cubot", " ");
            boolean isBot = BROWSERS.stream().noneMatch(agent::startsWith)
                    || BOT_WORDS.stream().anyMatch(words::contains);
            verdict = new Verdict(agent, isBot);
            verdicts.set(slot, verdict);
        }
        return verdict.bot();
    }
}
