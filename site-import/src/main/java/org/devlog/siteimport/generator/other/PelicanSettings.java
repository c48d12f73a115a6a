package org.devlog.siteimport.generator.other;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;

/** The plain values in Pelican's settings. They are Python, which is never run. */
final class PelicanSettings {
    /** Matches a line such as {@code SITENAME = u'Notes'}. Group 1 is the name, and group 2 or 3 is the value. */
    private static final Pattern SETTING =
            Pattern.compile("(?m)^([A-Z_]++) *+= *+[ur]?(?:'([^'\\n]*+)'|\"([^\"\\n]*+)\")[ \\t]*+(?:#.*+)?$");

    /** Matches {@code 'status': 'draft'} in DEFAULT_METADATA, and {@code DEFAULT_STATUS = "hidden"}. */
    private static final Pattern HIDING_DEFAULT =
            Pattern.compile("(?i)status['\"]?\\s*+[:=,]\\s*+u?['\"](?:draft|hidden|skip)");

    private final Fields values;
    private final boolean hidesByDefault;

    /** The settings for publishing win over those for a preview. */
    PelicanSettings(SiteFiles files, String file) {
        String script = (files.text(file).orElse("") + "\n"
                        + files.text("publishconf.py").orElse(""))
                .lines()
                .filter(line -> !line.stripLeading().startsWith("#"))
                .collect(Collectors.joining("\n"));
        Fields found = Fields.NONE;
        Matcher setting = SETTING.matcher(script);
        while (setting.find()) {
            found = found.with(setting.group(1), setting.group(setting.group(2) == null ? 3 : 2));
        }
        values = found;
        hidesByDefault = HIDING_DEFAULT.matcher(script).find();
    }

    String contentFolder(SiteFiles files) {
        return SlashPaths.join(values.text("PATH")
                .or(() -> Optional.of("content"))
                .filter(files::hasFolder)
                .orElse(""));
    }

    /** Tells whether a post needs "Status: published" to be public. */
    boolean hidesByDefault() {
        return hidesByDefault;
    }

    OldSite oldSite(String contentFolder) {
        Fields about = Fields.NONE
                .withTextIfMissing("title", values.text("SITENAME"))
                .withTextIfMissing("description", values.text("SITESUBTITLE"))
                .withTextIfMissing("author", values.text("AUTHOR"))
                .withTextIfMissing("language", values.text("DEFAULT_LANG"))
                .withTextIfMissing("timezone", values.text("TIMEZONE"));
        return OldSite.at(values.text("SITEURL").orElse(""), List.of(contentFolder, "", "static"), about);
    }
}
