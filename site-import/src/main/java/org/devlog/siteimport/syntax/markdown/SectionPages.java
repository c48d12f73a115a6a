package org.devlog.siteimport.syntax.markdown;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;

/** Lists the pages of a section such as Projects, as its theme did below the text of its {@code _index.md}. */
public final class SectionPages {
    /** Matches "10" and "-1". */
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");

    private SectionPages() {}

    public static boolean isIndex(String path) {
        return SlashPaths.name(path).startsWith("_index.");
    }

    /** Tells whether this is the index of a section that has pages. */
    public static boolean hasPages(String index, SiteFiles files) {
        return isIndex(index)
                && files.allWithin(SlashPaths.folder(index))
                        .anyMatch(path -> FileName.isMarkdown(path) && !isIndex(path));
    }

    /** Returns the list to put after the text of a section's index. For any other file, returns "". */
    public static String listFor(TranslationContext translation) {
        Entry section = translation.entry();
        if (!isIndex(section.path())) {
            return "";
        }
        String items = translation.index().entries().stream()
                .filter(page -> !isIndex(page.path())
                        && SlashPaths.isWithin(page.path(), SlashPaths.folder(section.path()))
                        && page.language().code().equals(section.language().code())
                        && page.isVisible())
                .sorted(Comparator.comparing(SectionPages::weightOf).thenComparing(SectionPages::titleOf))
                .map(page -> listItem(page, translation))
                .collect(Collectors.joining());
        return items.isEmpty() ? "" : "\n\n" + items;
    }

    private static String listItem(Entry page, TranslationContext translation) {
        String link = Markup.link(Markup.escaped(titleOf(page)), translation.linkTo(page));
        String description = page.keys()
                .text("description")
                .map(words -> ": " + Markup.escaped(Text.oneLine(words)))
                .orElse("");
        return "- " + link + description + "\n";
    }

    private static int weightOf(Entry page) {
        return page.keys()
                .text("weight")
                .filter(INTEGER.asMatchPredicate())
                .map(Integer::parseInt)
                .orElse(Integer.MAX_VALUE);
    }

    private static String titleOf(Entry page) {
        return page.keys().text("title").orElse(SlashPaths.pageName(page.path()));
    }
}
