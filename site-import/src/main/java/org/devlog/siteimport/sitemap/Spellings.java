package org.devlog.siteimport.sitemap;

import com.anyascii.AnyAscii;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;

/** Makes names comparable, because each generator has its own way to turn a title or a file's name into an address. */
final class Spellings {
    /** Matches ".html" in "a.html", and "/index.php" in "a/index.php". */
    private static final Pattern PAGE_ENDING = Pattern.compile("(?:(?:^|/)index)?\\.(?:html?|php|aspx?)$");

    /** Matches one character that is no letter or digit in ASCII, such as "-". */
    private static final Pattern NOT_ALPHANUMERIC = Pattern.compile("[^a-z0-9]");

    /** Matches a date before a name, such as "2020-01-02-" or "20200102_". */
    private static final Pattern LEADING_DATE =
            Pattern.compile("^(?:\\d{4}[-_.]\\d\\d?[-_.]\\d\\d?|\\d{8})[-_. ]++(?=.)");

    private Spellings() {}

    /** Returns the same text for "/A/b/", "/a/b.html" and "a/b/index.html". */
    static String ofAddress(String path) {
        return PAGE_ENDING
                .matcher(SiteIndex.normalisedName(SlashPaths.join(path)))
                .replaceFirst("");
    }

    /** Reads an address as front matter has it: encoded, and perhaps with a host. */
    static String ofWrittenAddress(String written) {
        return ofAddress(ListedAddress.inSitemap(written, "").path());
    }

    /** Returns "hello-world" for "Hello, World!". */
    static String exact(String name) {
        return Permalinks.hyphenated(SiteIndex.normalisedName(SitePath.decode(name)));
    }

    /** Returns "cafedayone" for "Café: Day One" and for "cafe-day-one". */
    static String loose(String name) {
        return NOT_ALPHANUMERIC
                .matcher(AnyAscii.transliterate(exact(name)).toLowerCase(Locale.ROOT))
                .replaceAll("");
    }

    /** Lists the loose spellings that a name may have in an address, with "and" for "&" and with "ue" for "ü". */
    static Set<String> looseVariants(String written) {
        String name = SiteIndex.normalisedName(written);
        String german = name.replace("ä", "ae").replace("ö", "oe").replace("ü", "ue");
        Set<String> variants = new LinkedHashSet<>(
                List.of(loose(name), loose(name.replace("&", "and")), loose(german), onlyAscii(name)));
        variants.remove("");
        return variants;
    }

    /** Some generators drop a letter such as "é". If that leaves little of the name, the rest says nothing. */
    private static String onlyAscii(String name) {
        String rest = NOT_ALPHANUMERIC.matcher(name).replaceAll("");
        return 2 * rest.length() > loose(name).length() ? rest : "";
    }

    static String withoutDate(String name) {
        return LEADING_DATE.matcher(name).replaceFirst("");
    }
}
