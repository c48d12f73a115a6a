package org.devlog.application.stats;

import java.util.Base64;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.domain.Text;

/** Counts that stay bounded however many keys they are given. One thread may use them at a time. */
public final class Counts {
    /**
     * Each feed client sets one of this many bits. The bits tell how many clients there were, but not who they were.
     */
    private static final int FEED_BITS = 8_192;

    private static final int LONGEST_KEY = 120;

    /** A kind may have this many keys too many before the rarest are dropped, so that sorting is rare. */
    private static final int SPARE_KEYS = 2_000;

    private final Map<Counted, Map<String, Long>> counts = new EnumMap<>(Counted.class);
    private final BitSet feedClients = new BitSet();

    /** Reads what {@link #encoded} wrote. A kind that a later release added is passed over. */
    public static Counts decode(String text) {
        Counts decoded = new Counts();
        List<String> lines = text.lines().toList();
        if (lines.isEmpty()) {
            return decoded;
        }
        decoded.feedClients.or(BitSet.valueOf(Base64.getDecoder().decode(lines.get(0))));
        for (String line : lines.subList(1, lines.size())) {
            String[] parts = line.split(" ", 3);
            for (Counted kind : Counted.values()) {
                if (kind.name().equals(parts[0])) {
                    decoded.add(kind, parts[2], Long.parseLong(parts[1]));
                }
            }
        }
        return decoded;
    }

    /** Writes the feed clients' bits in Base64, and then a line for each count: its kind, its number and its key. */
    public String encoded() {
        StringBuilder text =
                new StringBuilder(Base64.getEncoder().encodeToString(feedClients.toByteArray())).append('\n');
        for (Counted kind : Counted.values()) {
            highest(kind)
                    .forEach((key, count) -> text.append(kind)
                            .append(' ')
                            .append(count)
                            .append(' ')
                            .append(Text.oneLine(key))
                            .append('\n'));
        }
        return text.toString();
    }

    /**
     * Adds to a count. When there are far too many keys, the rarest are dropped, so junk cannot push out common keys.
     */
    public void add(Counted kind, String key, long count) {
        Map<String, Long> keys = counts.computeIfAbsent(kind, absent -> new HashMap<>());
        keys.merge(key.length() > LONGEST_KEY ? Text.cut(key, LONGEST_KEY) : key, count, kind::combine);
        if (keys.size() > kind.keysPerDay() + SPARE_KEYS) {
            counts.put(kind, highest(kind));
        }
    }

    public void addFeedClient(int hash) {
        feedClients.set(Math.floorMod(hash, FEED_BITS));
    }

    public Counts addAll(Counts more) {
        more.counts.forEach((kind, keys) -> keys.forEach((key, count) -> add(kind, key, count)));
        feedClients.or(more.feedClients);
        return this;
    }

    public boolean isEmpty() {
        return counts.isEmpty() && feedClients.isEmpty();
    }

    /** Returns the counts that are kept, the highest first. */
    public Map<String, Long> highest(Counted kind) {
        return counts.getOrDefault(kind, Map.of()).entrySet().stream()
                .sorted(Map.Entry.<String, Long>comparingByValue().reversed().thenComparing(Map.Entry.comparingByKey()))
                .limit(kind.keysPerDay())
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue, Long::sum, LinkedHashMap::new));
    }

    public long total(Counted kind) {
        return counts.getOrDefault(kind, Map.of()).values().stream()
                .mapToLong(Long::longValue)
                .sum();
    }

    /** Estimates the clients from the bits that are still clear, which is known as linear counting. */
    public long subscribers() {
        double clear = Math.max(1, FEED_BITS - feedClients.cardinality());
        return Math.round(FEED_BITS * Math.log(FEED_BITS / clear)) + total(Counted.REPORTED_SUBSCRIBERS);
    }
}
