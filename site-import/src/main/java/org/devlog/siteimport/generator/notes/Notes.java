package org.devlog.siteimport.generator.notes;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;

/** A folder of plain Markdown, or the kind of folder that {@code export} and {@code import} write. Its text is sent as it is. */
public final class Notes implements Generator {
    private static final String[] GENERATOR_FILES = {
        "_config.yml", "_config.yaml", "config.toml", "config.yaml", "hugo.toml", "hugo.yaml", "hugo.json", "zola.toml"
    };
    private static final Pattern LANGUAGE = Pattern.compile("(.+)\\.([a-z]{2}(?:-[A-Za-z]{2,4})?)(\\.\\w+)");
    private static final Set<String> LANGUAGES = Set.of(Locale.getISOLanguages());

    private final SiteFiles files;
    private final boolean besideGenerator;

    public Notes(SiteFiles files) {
        this.files = files;
        besideGenerator = files.firstOf(GENERATOR_FILES).isPresent();
    }

    @Override
    public String description() {
        return "a folder of notes";
    }

    @Override
    public OldSite oldSite() {
        return OldSite.at("", List.of("", "static"), Fields.NONE);
    }

    @Override
    public boolean holdsContent(String folder) {
        return true;
    }

    /** A generator that is not recognised still has a home page, and folders of its own making. */
    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path)
                && !(besideGenerator
                        && (path.matches("index\\.\\w+") || !PostPaths.isSearched(Paths.firstPart(path), true)));
    }

    /** A name such as {@code node.js.md} holds no language, so one counts only for an index file or beside its original. */
    @Override
    public Entry entryOf(SourceFile file) {
        Entry entry = Entry.of(
                file.path(), !file.keys().text("type").orElse("").equalsIgnoreCase("page"), file.keys(), List.of());
        Matcher name = LANGUAGE.matcher(file.path());
        String original = name.matches() ? name.group(1) + name.group(3) : "";
        return !original.isEmpty()
                        && LANGUAGES.contains(name.group(2).substring(0, 2))
                        && (Paths.stem(original).equals("index") || files.has(original))
                ? entry.in(new Entry.Language(name.group(2), original))
                : entry;
    }

    @Override
    public String translate(String body, Translation translation) {
        return body;
    }
}
