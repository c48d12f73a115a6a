package org.devlog.siteimport.sitemap;

import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.catalog.OldAddresses;
import org.devlog.siteimport.site.SlashPaths;

/** What an old address says about the post that it belongs to. */
final class AddressTraits {
    /** Matches the path of a list, such as "tags/java", "author/kim", "blog/page/2" or "index2". */
    private static final Pattern LIST = Pattern.compile(
            "(?:^|/)(?:(?:tags?|categor(?:y|ies)|authors?|topics?)(?:/[^/]++)?|page/?\\d++|index\\d++)$");

    /** Matches the path of the archive of a year, a month or all time, such as "blog/2020/03" or "blog/archive". */
    private static final Pattern PERIOD = Pattern.compile("(?:^|/)(?:(?:19|20)\\d\\d(?:/\\d\\d?)?|archives?)$");

    /** Captures the year, and perhaps the month and the day, in "2020/3/01/a", "2020/a" and "2020-03-01-a". */
    private static final Pattern DATE =
            Pattern.compile("(?:^|/)((?:19|20)\\d\\d)(?:[-/](\\d\\d?)(?:[-/](\\d\\d?))?)?(?![^-_/])");

    /** Matches "2020" in "blog/2020". */
    private static final Pattern NUMBER = Pattern.compile("\\d++");

    private final ListedAddress listed;
    private final String key;
    private final String name;
    private final String looseTitle;
    private final List<Integer> dateParts;

    AddressTraits(ListedAddress listed) {
        this.listed = listed;
        key = listed.query().isEmpty() ? Spellings.ofAddress(listed.path()) : listed.shown();
        name = listed.query().isEmpty() && !isNamedLikeAList() ? SlashPaths.name(key) : "";
        looseTitle = Spellings.loose(listed.title());
        Matcher date = DATE.matcher(key);
        dateParts = date.find()
                ? Stream.of(1, 2, 3)
                        .flatMap(group -> Stream.ofNullable(date.group(group)))
                        .map(Integer::valueOf)
                        .toList()
                : List.of();
    }

    ListedAddress listed() {
        return listed;
    }

    /** Returns a text that all spellings of this address share. */
    String key() {
        return key;
    }

    /** Returns the last part of the path, which is empty for a list. */
    String name() {
        return name;
    }

    String looseTitle() {
        return looseTitle;
    }

    Set<String> looseNames() {
        Set<String> names = new LinkedHashSet<>(
                List.of(Spellings.loose(name), Spellings.loose(Spellings.withoutDate(name)), looseTitle));
        names.remove("");
        return names;
    }

    List<String> folders() {
        return Stream.of(SlashPaths.folder(key).split("/"))
                .map(Spellings::loose)
                .filter(folder -> !folder.isEmpty())
                .toList();
    }

    /** Returns "blog/0/0" for "blog/2020/03/a". Most posts of a site have addresses of one shape. */
    String shape() {
        return NUMBER.matcher(SlashPaths.folder(key)).replaceAll("0");
    }

    boolean looksLikeAList() {
        return isNamedLikeAList() || PERIOD.matcher(key).find();
    }

    /** An address such as "/category/java/locks" may be a post's, although the server would take it for a tag's. */
    private boolean isNamedLikeAList() {
        return LIST.matcher(key).find() || (!key.contains("/") && OldAddresses.isUsual("/" + key));
    }

    /** Returns the exact day that the feed or the path gives. */
    Optional<List<Integer>> day() {
        return listed.published()
                .map(AddressTraits::partsOf)
                .or(() -> dateParts.size() == 3 ? Optional.of(dateParts) : Optional.empty());
    }

    /** Returns 2 if the address has this date, and 1 if it is one day off, as it may be in another time zone. */
    int agreementWith(LocalDate date) {
        List<Integer> own = day().orElse(dateParts);
        if (own.isEmpty()) {
            return 0;
        }
        if (startsWith(date, own)) {
            return 2;
        }
        return startsWith(date.minusDays(1), own) || startsWith(date.plusDays(1), own) ? 1 : 0;
    }

    private static boolean startsWith(LocalDate date, List<Integer> parts) {
        return partsOf(date).subList(0, parts.size()).equals(parts);
    }

    static List<Integer> partsOf(LocalDate date) {
        return List.of(date.getYear(), date.getMonthValue(), date.getDayOfMonth());
    }
}
