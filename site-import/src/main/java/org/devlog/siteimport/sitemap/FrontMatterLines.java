package org.devlog.siteimport.sitemap;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.devlog.domain.Failure;
import org.devlog.domain.address.SitePath;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.frontmatter.FrontMatterValue;
import org.devlog.siteimport.site.BareFrontMatter;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SourceFile;

/** Writes a line for an author to paste into a file's front matter, in the language of that front matter. */
public record FrontMatterLines(Language language, Fields keys) {
    static final FrontMatterLines OF_NEW_FILE = new FrontMatterLines(Language.YAML, Fields.NONE);

    /** The languages of front matter. Pelican's header is {@code BARE}. */
    public enum Language {
        YAML,
        TOML,
        JSON,
        BARE
    }

    public static FrontMatterLines of(Generator generator, String path, String text) {
        try {
            return of(generator.read(path, text), text);
        } catch (Failure.Unreadable broken) {
            return OF_NEW_FILE;
        }
    }

    private static FrontMatterLines of(SourceFile file, String text) {
        String start = file.hasFrontMatter() ? text.stripLeading() : "---";
        if (start.startsWith("+++")) {
            return new FrontMatterLines(Language.TOML, file.keys());
        }
        if (start.startsWith("{") || start.startsWith("---json")) {
            return new FrontMatterLines(Language.JSON, file.keys());
        }
        return new FrontMatterLines(start.startsWith("---") ? Language.YAML : Language.BARE, file.keys());
    }

    /** Returns the line of a list with one more path. A key may be given only once, so the line has the old items too. */
    String adding(String key, String path) {
        List<String> items = new ArrayList<>(keys.texts(key));
        items.add(SitePath.encode(path));
        if (language == Language.BARE) {
            return BareFrontMatter.line(key, items);
        }
        return line(key, items.stream().map(FrontMatterLines::quoted).collect(Collectors.joining(", ", "[", "]")));
    }

    String setting(String key, String value) {
        return language == Language.BARE ? BareFrontMatter.line(key, List.of(value)) : line(key, quoted(value));
    }

    private String line(String key, String value) {
        return switch (language) {
            case TOML -> key + " = " + value;
            case JSON -> quoted(key) + ": " + value + ",";
            default -> key + ": " + value;
        };
    }

    private static String quoted(String text) {
        return new FrontMatterValue.Scalar(text, false).yaml();
    }
}
