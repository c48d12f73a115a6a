package org.devlog.siteimport.site;

import java.util.Comparator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.domain.address.FileName;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Lists the pages of a section such as Projects, as its theme did below the text of its {@code _index.md}. */
public final class SectionPages {
    /** Matches "10" and "-1". */
    private static final Pattern INTEGER = Pattern.compile("-?\\d{1,9}");

    private SectionPages() {}

    public static boolean isIndex(String path) {
        return Paths.name(path).startsWith("_index.");
    }

    /** Tells whether this is the index of a section that has pages. */
    public static boolean areBelow(String index, SiteFiles files) {
        return isIndex(index)
                && files.allWithin(Paths.folder(index)).anyMatch(path -> FileName.isMarkdown(path) && !isIndex(path));
    }

    /** Returns the list to put after the text of a section's index. For any other file, returns "". */
    public static String listFor(Translation translation) {
        Entry section = translation.entry();
        if (!isIndex(section.path())) {
            return "";
        }
        String items = translation.index().entries().stream()
                .filter(page -> !isIndex(page.path())
                        && Paths.isWithin(page.path(), Paths.folder(section.path()))
                        && page.language().code().equals(section.language().code())
                        && page.isShown())
                .sorted(Comparator.comparing(SectionPages::weightOf).thenComparing(SectionPages::titleOf))
                .map(page -> listItem(page, translation))
                .collect(Collectors.joining());
        return items.isEmpty() ? "" : "\n\n" + items;
    }

    private static String listItem(Entry page, Translation translation) {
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
        return page.keys().text("title").orElse(Paths.ownName(page.path()));
    }
}
