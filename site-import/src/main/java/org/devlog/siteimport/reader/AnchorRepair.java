package org.devlog.siteimport.reader;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.devlog.domain.address.SitePath;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteIndex;

/** Repairs a link that spells the id of a heading a little differently, as an earlier version of the generator did. */
record AnchorRepair(Generator generator, SiteIndex index) {
    /** Matches {@code id="} and {@code name=}. */
    private static final Pattern ID_ATTRIBUTE = Pattern.compile("(?:id|name)=[\"']?");

    /** Captures "Setup" in "## Setup ##". */
    private static final Pattern HEADING = Pattern.compile("(?m)^#{1,6} ++(.{0,299}[^ #\\n])[ #]*+$");

    /** Matches the parts of a link that are not its text, such as {@code ](/a)} or {@code <a href="/a">}. */
    private static final Pattern LINK_SYNTAX = Pattern.compile("]\\((?:[^])]++|](?!\\())*+\\)|</?(?:a|span)\\b[^<>]*>");

    /** Matches a character such as "-" or " ". */
    private static final Pattern NOT_LETTER_OR_DIGIT = Pattern.compile("[^\\p{L}\\p{N}]");

    /** Takes a fragment with its "#", and returns the fragment to use. */
    String repair(Entry target, String fragment) {
        String id = SitePath.decode(fragment.substring(1));
        String text = index.files().text(target.path()).orElse("");
        if (letters(id).isEmpty() || definesId(text, id)) {
            return fragment;
        }
        List<String> similarIds = HEADING.matcher(text)
                .results()
                .map(heading ->
                        LINK_SYNTAX.matcher(heading.group(1)).replaceAll("").strip())
                .filter(heading -> letters(heading).equals(letters(id)))
                .map(heading -> generator.anchorOf(Markdown.plainText("# " + heading.replace("[", ""))))
                .toList();
        return similarIds.isEmpty() || similarIds.contains(id) ? fragment : "#" + similarIds.get(0);
    }

    private static boolean definesId(String text, String id) {
        return text.contains("{#" + id)
                || ID_ATTRIBUTE.matcher(text).results().anyMatch(name -> isWordAt(text, name.end(), id));
    }

    private static boolean isWordAt(String text, int index, String word) {
        int end = index + word.length();
        return text.startsWith(word, index)
                && (end == text.length() || !(Character.isLetterOrDigit(text.charAt(end)) || text.charAt(end) == '_'));
    }

    private static String letters(String text) {
        return NOT_LETTER_OR_DIGIT.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }
}
