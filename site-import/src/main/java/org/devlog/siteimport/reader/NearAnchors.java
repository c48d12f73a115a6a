package org.devlog.siteimport.reader;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteIndex;

/** Mends a link to a heading that spells the heading's id a little differently, as an earlier version of the generator did. */
record NearAnchors(Generator generator, SiteIndex index) {
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} +(.{1,300}?)[ #]*$");

    /** Takes a fragment with its "#", and returns the one to use. */
    String in(Entry target, String fragment) {
        String wanted = SitePath.decode(fragment.substring(1));
        String text = index.files().text(target.path()).orElse("");
        if (letters(wanted).isEmpty()
                || text.contains("{#" + wanted)
                || text.matches("(?s).*(?:id|name)=[\"']?" + Pattern.quote(wanted) + "\\b.*")) {
            return fragment;
        }
        List<String> near = HEADING.matcher(text)
                .results()
                .map(heading -> heading.group(1)
                        .replaceAll("]\\([^)]*\\)|</?(?:a|span)\\b[^<>]*>", "")
                        .strip())
                .filter(heading -> letters(heading).equals(letters(wanted)))
                .map(heading -> generator.anchorOf(Markdown.plainText("# " + heading.replace("[", ""))))
                .toList();
        return near.isEmpty() || near.contains(wanted) ? fragment : "#" + near.get(0);
    }

    private static String letters(String text) {
        return text.replaceAll("[^\\p{L}\\p{N}]", "").toLowerCase(Locale.ROOT);
    }
}
