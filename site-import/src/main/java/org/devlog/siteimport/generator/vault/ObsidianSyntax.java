package org.devlog.siteimport.generator.vault;

import static java.util.Objects.requireNonNullElse;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.format.markdown.Html;
import org.devlog.format.markdown.Markdown;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites Obsidian's links, embeds, highlights and comments.
 *
 * @param filesByName the vault's files by their folded names, since a link need not say where one lies
 */
record ObsidianSyntax(Translation translation, Map<String, List<String>> filesByName) {
    private static final Pattern COMMENT = Pattern.compile("(?s)%%.*?(?:%%|\\z)");
    private static final Pattern WIKILINK =
            Pattern.compile("(!?)\\[\\[([^\\[\\]|#\\n]*?)(#[^\\[\\]|\\n]*?)?(?:\\\\?\\|([^\\[\\]\\n]*))?]]");
    private static final Pattern LINK = Pattern.compile("]\\((?!\\w+:|[#<])([^()#\\n\"]+)(#[^()\\n]*)?\\)");
    private static final Pattern BLOCK_ID = Pattern.compile("(?m)(?:^| )\\^([A-Za-z0-9-]+) *$");
    private static final Pattern QUERY = Pattern.compile("(?m)^`{3,} *(?:dataview(?:js)?|query|tasks)\\b");
    private static final Pattern BASE = Pattern.compile("(?s)(`{3,} *base) *\\n(.*\\n)`{3,} *");
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(?:jpe?g|png|gif|webp|avif|svg|heic)");

    String toMarkdown(String body) {
        QUERY.matcher(body)
                .results()
                .forEach(query ->
                        translation.warn(query.group(), "is a query that only Obsidian can run, so it shows as code."));
        return Prose.of(body)
                .withoutFormulas()
                .replace(COMMENT, any -> "")
                .replace(LINK, this::link)
                .replace(
                        WIKILINK,
                        link -> !link.group(1).isEmpty()
                                        && link.group(2).strip().endsWith(".base")
                                ? embeddedBase(link)
                                : wikilink(link))
                .withHighlights()
                .replace(BLOCK_ID, id -> " <span id=\"" + id.group(1) + "\"></span>")
                .keepingTagsInParagraphs()
                .rewriteCode(this::baseIn)
                .markdown();
    }

    private String baseIn(String code) {
        Matcher base = BASE.matcher(code);
        return base.matches()
                ? new BaseView(translation, base.group(1), this::note).toMarkdown(base.group(2), "")
                : code;
    }

    private String embeddedBase(MatchResult link) {
        String name = link.group(2).strip();
        String yaml = filesByName.getOrDefault(SiteIndex.folded(Paths.name(name)), List.of()).stream()
                .min(nearest(name, path -> path))
                .flatMap(translation.index().files()::textToShow)
                .orElse("");
        return new BaseView(translation, link.group(), this::note)
                .toMarkdown(
                        yaml,
                        requireNonNullElse(link.group(3), "#").substring(1).strip());
    }

    /** A link in Markdown's own form may leave out the folder and the ending too. */
    private String link(MatchResult link) {
        String name = SitePath.decode(link.group(1).strip());
        return note(name)
                .map(note -> translation.linkTo(note)
                        + anchor(link.group(2) == null ? null : SitePath.decode(link.group(2))))
                .or(() -> file(name).map(path -> path + requireNonNullElse(link.group(2), "")))
                .map(address -> "](" + address + ")")
                .orElse(link.group());
    }

    private String wikilink(MatchResult link) {
        String name = link.group(2).strip();
        String label = requireNonNullElse(link.group(4), "").strip();
        boolean embedded = !link.group(1).isEmpty();
        Optional<Entry> note = note(name);
        Optional<String> file = file(name).or(() -> Optional.of(name).filter(PICTURE.asMatchPredicate()));
        if (note.isEmpty() && file.isPresent()) {
            return embedded
                    ? embed(file.get(), label)
                    : Markup.link(label.isEmpty() ? Markup.escaped(Paths.name(name)) : label, file.get());
        }
        return toNote(link, note, label.isEmpty() ? wordsOf(name, link.group(3)) : label);
    }

    /** An embedded note stays a link, since it may be a draft, or become one. */
    private String toNote(MatchResult link, Optional<Entry> note, String words) {
        if (note.isEmpty() && !link.group(2).isBlank()) {
            translation.warn(link.group(), "names no note that is published, so it shows as plain words.");
            return words;
        }
        if (!link.group(1).isEmpty()) {
            translation.warn(link.group(), "shows as a link, and not as the note's text.");
        }
        return Markup.link(words, note.map(translation::linkTo).orElse("") + anchor(link.group(3)));
    }

    private static String wordsOf(String name, @Nullable String heading) {
        return Markup.escaped(
                Stream.of(Paths.name(name), heading == null || heading.contains("^") ? "" : heading.substring(1))
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(" › ")));
    }

    private static String embed(String address, String label) {
        Matcher size = Pattern.compile("(?:(.*)\\|)? *(\\d+)(?:x\\d+)?").matcher(label);
        return size.matches() && PICTURE.matcher(address).matches()
                ? "<img src=\"" + Markup.destination(address) + "\" alt=\""
                        + Html.escape(requireNonNullElse(size.group(1), "")) + "\" width=\"" + size.group(2) + "\">"
                : Markup.image(label, address);
    }

    private static String anchor(@Nullable String heading) {
        String last = heading == null
                ? ""
                : heading.substring(heading.lastIndexOf('#') + 1).strip();
        return last.isEmpty() ? "" : "#" + (last.startsWith("^") ? last.substring(1) : Markdown.anchorOf(last));
    }

    private Optional<Entry> note(String written) {
        String name = written.replaceFirst("(?i)\\.md$", "");
        return name.isEmpty()
                ? Optional.empty()
                : translation.index().named(Paths.name(name)).stream()
                        .min(nearest(name + ".md", Entry::path))
                        .or(() -> translation.index().at(name))
                        .or(() -> translation.index().entries().stream()
                                .filter(entry ->
                                        entry.keys().texts("aliases").stream().anyMatch(name::equalsIgnoreCase))
                                .findFirst());
    }

    private Optional<String> file(String name) {
        return filesByName.getOrDefault(SiteIndex.folded(Paths.name(name)), List.of()).stream()
                .filter(path -> !path.matches(".*\\.(?:md|base|canvas)"))
                .min(nearest(name, path -> path))
                .map(path -> SitePath.encode(SiteIndex.wayTo(path, translation.entry())));
    }

    /** Of several with one name, the one beside the note comes first, then one whose path ends as the link says, and then the highest. */
    private <T> Comparator<T> nearest(String written, Function<T, String> pathOf) {
        String beside = Paths.join(Paths.folder(translation.entry().path()), written);
        return Comparator.comparing(
                pathOf,
                Comparator.comparing((String path) -> !path.equals(beside))
                        .thenComparing(path ->
                                !SiteIndex.folded("/" + path).endsWith(SiteIndex.folded("/" + Paths.join(written))))
                        .thenComparing(String::length));
    }
}
