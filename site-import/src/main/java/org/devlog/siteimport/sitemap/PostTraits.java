package org.devlog.siteimport.sitemap;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;

/** What a post's old address could have been made from: its slug, the name of its file, its title and its date. */
public final class PostTraits {
    /** Sites and their plugins take the end of an address from these keys. */
    private static final List<String> SLUG_KEYS =
            List.of("slug", "abbrlink", "urlname", "id", "uid", "path", "permalink", "url");

    /** Matches the number that puts files in order, such as "01-" in "01-intro". */
    private static final Pattern LEADING_NUMBER = Pattern.compile("^\\d++[-_. ]++(?=.)");

    private final Entry entry;
    private final boolean isPublic;
    private final String title;
    private final Optional<LocalDate> date;
    private final Set<String> ownAddresses;
    private final List<Name> names = new ArrayList<>();
    private final Set<String> surroundingWords = new HashSet<>();

    /** Where a name comes from, the weakest sign first. */
    enum Source {
        TITLE,
        FILE,
        SLUG
    }

    record Name(Source source, String exact, Set<String> loose) {}

    public PostTraits(Entry entry, SourceFile file) {
        this.entry = entry;
        Fields keys = file.keys().withDefaults(entry.keys());
        isPublic = entry.role() != Entry.Role.LEFT_OUT && !entry.isDraft();
        title = keys.text("title")
                .or(() -> Markdown.firstTitle(file.body()).map(Markdown.Title::text))
                .orElse("");
        date = entry.withKeys(keys).day();
        ownAddresses = PostFileReader.ALIAS_KEYS.stream()
                .flatMap(key -> file.keys().texts(key).stream())
                .map(Spellings::ofWrittenAddress)
                .collect(Collectors.toSet());
        addNames(keys);
        addSurroundingWords(keys);
    }

    private void addNames(Fields keys) {
        for (String key : SLUG_KEYS) {
            keys.text(key).ifPresent(slug -> addName(Source.SLUG, SlashPaths.name(Spellings.ofAddress(slug)), keys));
        }
        // A slug such as "ci/cd" may have become "ci-cd".
        keys.text("slug").ifPresent(slug -> addName(Source.SLUG, slug, keys));
        String fileName = SlashPaths.pageName(entry.language().commonPath());
        String undated = Spellings.withoutDate(fileName);
        Stream.of(
                        SlashPaths.pageName(entry.path()),
                        fileName,
                        undated,
                        LEADING_NUMBER.matcher(undated).replaceFirst(""))
                .distinct()
                .forEach(name -> addName(Source.FILE, name, keys));
        addName(Source.TITLE, title, keys);
    }

    /** The address of a translation may end with its language, as in "trip-fr". */
    private void addName(Source source, String name, Fields keys) {
        if (name.isBlank()) {
            return;
        }
        names.add(new Name(source, Spellings.exact(name), Spellings.looseVariants(name)));
        String language = languageIn(keys);
        if (!language.isEmpty()) {
            String translated = name + "-" + language;
            names.add(new Name(source, Spellings.exact(translated), Spellings.looseVariants(translated)));
        }
    }

    private String languageIn(Fields keys) {
        return keys.text("lang", "language", "locale").orElse(entry.language().code());
    }

    private void addSurroundingWords(Fields keys) {
        List<String> words = new ArrayList<>(List.of(SlashPaths.folder(entry.path()), languageIn(keys)));
        keys.text("slug").map(SlashPaths::join).map(SlashPaths::folder).ifPresent(words::add);
        Stream.of("category", "categories", "author").forEach(key -> words.addAll(keys.texts(key)));
        for (String path : words) {
            Stream.of(path.split("/")).map(Spellings::loose).forEach(surroundingWords::add);
        }
    }

    Entry entry() {
        return entry;
    }

    String path() {
        return entry.path();
    }

    /** A sitemap lists no drafts, and a file that is left out was less likely a page than one that is not. */
    boolean isPublic() {
        return isPublic;
    }

    String title() {
        return title;
    }

    Optional<LocalDate> date() {
        return date;
    }

    List<Name> names() {
        return names;
    }

    /** Returns the addresses that the file's own front matter gives, as {@link Spellings#ofAddress} spells them. */
    Set<String> ownAddresses() {
        return ownAddresses;
    }

    /** Tells whether this word names one of the file's folders, or its category, author or language. */
    boolean isFiledUnder(String looseWord) {
        return surroundingWords.contains(looseWord);
    }
}
