package org.devlog.siteimport.generator.vault;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;

/** Compares the values of notes' properties, for the filters and the sorting of a base. */
final class PropertyValues {
    // 10 or -2.5
    private static final Pattern NUMBER = Pattern.compile("-?\\d{1,18}(?:\\.\\d+)?");

    private PropertyValues() {}

    /** Numbers are ordered by their size, and come before all texts. */
    static int compare(String left, String right) {
        boolean leftIsNumber = NUMBER.matcher(left).matches();
        boolean rightIsNumber = NUMBER.matcher(right).matches();
        if (leftIsNumber && rightIsNumber) {
            return Double.compare(Double.parseDouble(left), Double.parseDouble(right));
        }
        if (leftIsNumber || rightIsNumber) {
            return leftIsNumber ? -1 : 1;
        }
        return normalise(left).compareTo(normalise(right));
    }

    /** Ignores case. Links to the same note become equal, whatever folder, heading or label they give. */
    static String normalise(String value) {
        Matcher link = NoteProperties.WIKILINK.matcher(value);
        if (!link.matches()) {
            return SiteIndex.normalisedName(value);
        }
        return SiteIndex.normalisedName(asLink(Affixes.withoutSuffix(SlashPaths.name(link.group(1)), ".md")));
    }

    static String asLink(String name) {
        return name.startsWith("[[") ? name : "[[" + name + "]]";
    }
}
