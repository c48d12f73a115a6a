package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.TrackedEdition;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.devlog.domain.post.Post;
import org.jspecify.annotations.Nullable;

/** Renders the list of every post, by year. */
@Singleton
final class ArchivePage {
    /** Matches the year at the start of a date pattern, with its separator: {@code y/} in {@code y/MM/dd}. */
    private static final String LEADING_YEAR = "^y+[^dM]*";

    /** Matches a later year, with its separator and all that follows: {@code , y} in {@code MMM d, y}. */
    private static final String TRAILING_YEAR = "(?:[,./ -]|'[^']{0,20}+'){0,8}+y.*";

    private static final Pattern YEAR = Pattern.compile(LEADING_YEAR + "|" + TRAILING_YEAR);

    private final Layout layout;
    private final PostCards cards;
    private final LiveSite site;

    ArchivePage(Layout layout, PostCards cards, PublicSite settings) {
        this.layout = layout;
        this.cards = cards;
        this.site = settings.site();
    }

    record ArchiveModel(List<Year> years) {}

    record Year(int number, String count, List<Line> posts) {}

    record Line(
            String titleHtml,
            String href,
            String date,
            String instant,
            @Nullable String status) {}

    Answer render(TrackedEdition blog) {
        SiteLook look = site.look();
        ZoneId zone = look.site().zone();
        DateTimeFormatter days = DateTimeFormatter.ofPattern(
                        dayPattern(look.site().language()), look.site().language())
                .withZone(zone);
        Map<Integer, List<Line>> byYear = new LinkedHashMap<>();
        for (Post post : blog.ask(Edition::posts)) {
            Line line = new Line(
                    Titles.html(post.title()),
                    post.path(),
                    days.format(post.date()),
                    post.date().toString(),
                    cards.status(blog, post));
            byYear.computeIfAbsent(post.date().atZone(zone).getYear(), year -> new ArrayList<>())
                    .add(line);
        }

        List<Year> years = byYear.entrySet().stream()
                .map(year -> new Year(
                        year.getKey(),
                        look.words().count("posts", year.getValue().size()),
                        year.getValue()))
                .toList();
        return layout.render(
                "archive",
                blog,
                layout.head(look.words().get("archive"), look.words().get("archive_lead"), SitePath.ARCHIVE),
                new ArchiveModel(years));
    }

    /** Returns the language's own date pattern, without the year. */
    private static String dayPattern(Locale language) {
        String pattern = DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                FormatStyle.MEDIUM, null, IsoChronology.INSTANCE, language);
        return YEAR.matcher(pattern).replaceFirst("");
    }
}
