package org.devlog.siteimport.generator.notes;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.BareFrontMatter;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;

/**
 * A folder of plain Markdown, or the kind of folder that {@code export} and {@code import} write. Its text is sent as
 * it is.
 */
public final class Notes implements Generator {
    private static final String[] GENERATOR_FILES = {
        "_config.yml", "_config.yaml", "config.toml", "config.yaml", "hugo.toml", "hugo.yaml", "hugo.json", "zola.toml"
    };
    private static final Set<String> ISO_LANGUAGES = Set.of(Locale.getISOLanguages());

    // notes/locks.pt-BR.md, whose groups are notes/locks, pt-BR and .md
    private static final Pattern PATH_WITH_LANGUAGE = Pattern.compile("(.+)\\.([a-z]{2}(?:-[A-Za-z]{2,4})?)(\\.\\w+)");

    // index.md, at the top of the folder.
    private static final Pattern HOME_PAGE = Pattern.compile("index\\.\\w+");

    private final SiteFiles files;
    private final Optional<String> generatorConfig;

    public Notes(SiteFiles files) {
        this.files = files;
        generatorConfig = files.firstOf(GENERATOR_FILES);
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
    public Optional<String> unknownConfiguration() {
        return generatorConfig;
    }

    @Override
    public Optional<BareFrontMatter> bareFrontMatterIn(String text) {
        return BareFrontMatter.certainlyIn(text);
    }

    @Override
    public boolean holdsContent(String folder) {
        return true;
    }

    /** If the folder belongs to a generator that was not recognised, its home page and its output are skipped. */
    @Override
    public boolean reads(String path) {
        if (generatorConfig.isPresent()
                && (HOME_PAGE.matcher(path).matches() || !PostPaths.isSearched(SlashPaths.firstSegment(path), true))) {
            return false;
        }
        return Generator.super.reads(path);
    }

    @Override
    public Entry entryOf(SourceFile file) {
        boolean isPage = file.keys().text("type").orElse("").equalsIgnoreCase("page");
        Entry entry = Entry.of(file.path(), !isPage, file.keys(), List.of());
        return languageOf(file.path()).map(entry::withLanguage).orElse(entry);
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        return body;
    }

    /**
     * Two letters before the extension are not always a language, as in {@code node.js.md}. They count only in an index
     * file, or if the same file exists without them.
     */
    private Optional<Entry.Language> languageOf(String path) {
        Matcher parts = PATH_WITH_LANGUAGE.matcher(path);
        if (!parts.matches() || !ISO_LANGUAGES.contains(parts.group(2).substring(0, 2))) {
            return Optional.empty();
        }
        String original = parts.group(1) + parts.group(3);
        if (!SlashPaths.stem(original).equals("index") && !files.has(original)) {
            return Optional.empty();
        }
        return Optional.of(new Entry.Language(parts.group(2), original));
    }
}
