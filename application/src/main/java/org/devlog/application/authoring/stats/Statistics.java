package org.devlog.application.authoring.stats;

import static java.util.Objects.requireNonNull;

import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.devlog.application.authoring.AuthorView;
import org.devlog.application.authoring.port.SharedRecords;
import org.devlog.application.reading.Site;
import org.devlog.application.stats.Counted;
import org.devlog.application.stats.Counts;
import org.devlog.application.stats.StatsReport;
import org.devlog.application.stats.Tally;
import org.devlog.domain.Failure;
import org.devlog.domain.catalog.Edition;

/** Keeps one shared record of counts for each day, to which every instance adds. No page depends on them. */
public final class Statistics {
    /** The record of a day is reused after this many days, so old records never need to be deleted. */
    private static final int KEPT_DAYS = 1_100;

    private static final int DAYS_PER_READ = 30;
    private static final int LONGEST_LIST = 100;

    private final Tally tally;
    private final SharedRecords records;
    private final AuthorView view;
    private final Supplier<Site> site;
    private final Clock clock;
    private final Map<LocalDate, Counts> unstored = new TreeMap<>();

    public Statistics(Tally tally, SharedRecords records, AuthorView view, Supplier<Site> site, Clock clock) {
        this.tally = tally;
        this.records = records;
        this.view = view;
        this.site = site;
        this.clock = clock;
    }

    /** Notes that what was counted so far belongs to today, and does not use the database. Call it often. */
    public synchronized void collect() {
        Counts fresh = tally.drain();
        if (!fresh.isEmpty()) {
            unstored.merge(today(), fresh, Counts::addAll);
        }
    }

    /** Adds what was counted to the records of its days. If that fails, the counts wait for the next time. */
    public synchronized void store() {
        collect();
        for (LocalDate day : List.copyOf(unstored.keySet())) {
            Counts counts = requireNonNull(unstored.get(day));
            records.update(
                    nameOf(day),
                    old -> day + "\n"
                            + countsOf(day, old.orElse("")).addAll(counts).encoded());
            unstored.remove(day);
        }
    }

    /** Reports the last days, today among them, up to this moment. */
    public StatsReport report(int days) {
        if (days < 1 || days > KEPT_DAYS) {
            throw new Failure.Invalid("days", "must be from 1 to " + KEPT_DAYS);
        }
        store();
        LocalDate today = today();
        List<LocalDate> dates =
                today.minusDays(days - 1L).datesUntil(today.plusDays(1)).toList();
        List<StatsReport.Day> daily = new ArrayList<>();
        Counts all = new Counts();
        for (int from = 0; from < days; from += DAYS_PER_READ) {
            List<LocalDate> batch = dates.subList(from, Math.min(days, from + DAYS_PER_READ));
            Map<String, String> stored =
                    records.getAll(batch.stream().map(Statistics::nameOf).toList());
            for (LocalDate date : batch) {
                Counts day = countsOf(date, stored.getOrDefault(nameOf(date), ""));
                daily.add(new StatsReport.Day(
                        date.toString(),
                        day.total(Counted.VIEW),
                        day.total(Counted.BOT_VIEW),
                        day.subscribers(),
                        mostRead(day)));
                all.addAll(day);
            }
        }
        return new StatsReport(
                tally.isOn(),
                all.total(Counted.VIEW),
                all.total(Counted.BOT_VIEW),
                daily.stream()
                        .skip(Math.max(0, days - 2))
                        .mapToLong(StatsReport.Day::subscribers)
                        .max()
                        .orElse(0),
                daily,
                posts(all),
                topEntries(all.highest(Counted.REFERRER)),
                topEntries(withoutPartlyTyped(all.highest(Counted.EMPTY_SEARCH))),
                topEntries(all.highest(Counted.MISSING)),
                topEntries(all.highest(Counted.BOT_MISSING)));
    }

    private static Map<String, Long> viewsByPost(Counts day) {
        Map<String, Long> views = day.highest(Counted.VIEW);
        views.remove(Counted.OTHER_PAGES);
        return views;
    }

    private static Map<String, Long> mostRead(Counts day) {
        return viewsByPost(day).entrySet().stream()
                .limit(LONGEST_LIST)
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
    }

    private List<StatsReport.PostViews> posts(Counts all) {
        Edition edition = view.lastKnown();
        return viewsByPost(all).entrySet().stream()
                .flatMap(views -> edition.post(Long.parseLong(views.getKey())).stream()
                        .map(post -> new StatsReport.PostViews(
                                post.id(), post.slug().value(), post.title(), views.getValue())))
                .toList();
    }

    /** Results appear while a reader types, so a search that is only the start of a longer one is left out. */
    private static Map<String, Long> withoutPartlyTyped(Map<String, Long> searches) {
        Map<String, Long> finished = new LinkedHashMap<>(searches);
        finished.entrySet()
                .removeIf(search -> searches.entrySet().stream().anyMatch(other -> continues(other, search)));
        return finished;
    }

    private static boolean continues(Map.Entry<String, Long> longer, Map.Entry<String, Long> start) {
        return longer.getKey().length() > start.getKey().length()
                && longer.getKey().startsWith(start.getKey())
                && longer.getValue() >= start.getValue();
    }

    private static List<StatsReport.Named> topEntries(Map<String, Long> counts) {
        return counts.entrySet().stream()
                .limit(LONGEST_LIST)
                .map(entry -> new StatsReport.Named(entry.getKey(), entry.getValue()))
                .toList();
    }

    private LocalDate today() {
        return LocalDate.ofInstant(clock.instant(), site.get().zone());
    }

    private static String nameOf(LocalDate date) {
        return "stats-" + Math.floorMod(date.toEpochDay(), KEPT_DAYS);
    }

    /** A record starts with its date. If that is another date, the record is an old one and counts as empty. */
    private static Counts countsOf(LocalDate date, String record) {
        String heading = date + "\n";
        return record.startsWith(heading) ? Counts.decode(record.substring(heading.length())) : new Counts();
    }
}
