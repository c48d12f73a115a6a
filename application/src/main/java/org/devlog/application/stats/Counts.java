package org.devlog.application.stats;

import java.util.Base64;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Text;

/** Counts that stay bounded however many keys they are given. One thread may use them at a time. */
public final class Counts {
    /** Each feed client sets one of this many bits. That tells how many there were, and nothing of who. */
    private static final int FEED_BITS = 8_192;

    private static final int LONGEST_KEY = 120;

    private final Map<Counted, Map<String, Long>> counts = new EnumMap<>(Counted.class);
    private final BitSet feedClients = new BitSet();

    /** Reads what {@link #encoded} wrote. A kind that a later release added is passed over. */
    public static Counts decode(String text) {
        Counts read = new Counts();
        List<String> lines = text.lines().toList();
        lines.stream()
                .limit(1)
                .forEach(bits ->
                        read.feedClients.or(BitSet.valueOf(Base64.getDecoder().decode(bits))));
        lines.stream()
                .skip(1)
                .map(line -> line.split(" ", 3))
                .forEach(parts -> Stream.of(Counted.values())
                        .filter(kind -> kind.name().equals(parts[0]))
                        .forEach(kind -> read.add(kind, parts[2], Long.parseLong(parts[1]))));
        return read;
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

    /** The rarest keys give way when there are far too many, so what is common outlives any amount of junk. */
    public void add(Counted kind, String key, long count) {
        Map<String, Long> keys = counts.computeIfAbsent(kind, any -> new HashMap<>());
        keys.merge(key.length() > LONGEST_KEY ? Text.cut(key, LONGEST_KEY) : key, count, kind::combine);
        if (keys.size() > kind.mostKeys() + 2_000) {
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
                .limit(kind.mostKeys())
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
