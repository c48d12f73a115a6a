package org.devlog.adapter.web.page;

import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.time.chrono.IsoChronology;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.FormatStyle;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.devlog.adapter.web.PublicSite;
import org.devlog.adapter.web.cache.Answer;
import org.devlog.application.reading.Inquiry;
import org.devlog.application.site.LiveSite;
import org.devlog.application.site.SiteLook;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.catalog.Edition;
import org.jspecify.annotations.Nullable;

/** Renders the list of every post, by year. */
@Singleton
final class ArchivePage {
    private final Layout layout;
    private final Cards cards;
    private final LiveSite site;

    ArchivePage(Layout layout, Cards cards, PublicSite settings) {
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

    Answer render(Inquiry blog) {
        SiteLook look = site.look();
        ZoneId zone = look.site().zone();
        DateTimeFormatter days = DateTimeFormatter.ofPattern(
                        dayPattern(look.site().language()), look.site().language())
                .withZone(zone);
        Map<Integer, List<Line>> byYear = blog.ask(Edition::posts).stream()
                .collect(Collectors.groupingBy(
                        post -> post.date().atZone(zone).getYear(),
                        LinkedHashMap::new,
                        Collectors.mapping(
                                post -> new Line(
                                        Titles.html(post.title()),
                                        post.path(),
                                        days.format(post.date()),
                                        post.date().toString(),
                                        cards.status(blog, post)),
                                Collectors.toList())));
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

    /** Takes the year out of the language's own way of writing a date. */
    private static String dayPattern(Locale language) {
        return DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        FormatStyle.MEDIUM, null, IsoChronology.INSTANCE, language)
                .replaceFirst("^y+[^dM]*|(?:[,./ -]|'[^']*')*y+.*", "");
    }
}
