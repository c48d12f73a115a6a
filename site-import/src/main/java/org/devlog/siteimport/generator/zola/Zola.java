package org.devlog.siteimport.generator.zola;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SectionPages;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** A Zola site. */
public final class Zola implements Generator {
    private static final String CONTENT = "content";
    private static final String ARGUMENTS =
            "\\(((?:\"[^\"]*+\"|'(?:[^']++|'(?=\\p{L}))*+'|`[^`]*+`|[^()\"'`{}]++)*+)\\)";
    private static final Pattern TAG = Pattern.compile(
            "\\{([{%])(?:/\\*(.{1,5000}?)\\*/|-?\\s*+(\\w++)\\s*+(?:" + ARGUMENTS + ")?\\s*+-?)([}%])}",
            Pattern.DOTALL);

    private final SiteFiles files;
    private final Fields config;
    private final OldSite site;
    private final Map<String, Fields> sections = new HashMap<>();

    public Zola(SiteFiles files) {
        this.files = files;
        config = files.configuration("zola.toml", "config.toml");
        site = OldSite.at(config.text("base_url").orElse(""), List.of("static", CONTENT), OldSite.aboutIn(config));
    }

    public static boolean isAt(SiteFiles files) {
        return files.hasFolder(CONTENT)
                && (files.has("zola.toml")
                        || files.text("config.toml").orElse("").matches("(?sm).*^\\s*base_url\\s*=.*"));
    }

    @Override
    public String description() {
        return "a Zola site";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return Paths.isWithin(folder, CONTENT);
    }

    @Override
    public boolean reads(String path) {
        boolean pageOfASection = SectionPages.isIndex(path)
                && FileName.isMarkdown(path)
                && Entry.isPageName(Paths.below(CONTENT, Paths.folder(path)));
        return (pageOfASection || Generator.super.reads(path)) && PostPaths.isSearched(Paths.firstPart(path), true);
    }

    @Override
    public Optional<String> leavesOut(String path) {
        return !holdsContent(path)
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : Optional.of("are ignored by the site's configuration")
                        .filter(any -> config.texts("ignored_content").stream()
                                .anyMatch(glob -> Paths.matches("**/" + glob, path)));
    }

    @Override
    public Entry entryOf(SourceFile file) {
        boolean unseen = file.keys().is("render", false) || file.keys().has("redirect_to");
        return SectionPages.isIndex(file.path()) && unseen
                ? Entry.leftOut(file.path(), "only list posts or lead elsewhere")
                : pageOf(file);
    }

    private Entry pageOf(SourceFile file) {
        String language = languageOf(Paths.stem(file.path()));
        String path = Paths.below(
                CONTENT,
                language.isEmpty() ? file.path() : Paths.withoutExtension(Paths.withoutExtension(file.path())) + ".md");
        String folder = Paths.folder(Paths.stem(path).matches("_?index") ? Paths.folder(path) : path);
        Fields keys = isInDraftSection(path) ? file.keys().with("draft", true) : file.keys();
        String slug = slugified(keys.text("slug").orElse(Permalinks.withoutDate(Paths.ownName(path))), "paths");
        String address = site.address(keys.text("path").orElse(language + "/" + folder + "/" + slug) + "/");
        boolean isPost =
                (keys.has("date") || Permalinks.dateIn(Paths.ownName(path)).isPresent())
                        && !Entry.isPageName(folder.isEmpty() ? Paths.ownName(path) : Paths.firstPart(folder));
        return Entry.of(
                        file.path(),
                        isPost,
                        keys.without("path", "aliases"),
                        Stream.concat(
                                        Stream.of(address),
                                        keys.texts("aliases").stream().map(site::address))
                                .toList())
                .in(new Entry.Language(
                        language.equals(config.text("default_language").orElse("en")) ? "" : language, path))
                .listedAt(listsOf(language, folder));
    }

    @Override
    public String translate(String body, Translation translation) {
        List<TemplateTag> tags =
                TAG.matcher(body).results().flatMap(Zola::tagOf).toList();
        return Markup.placeBlocks(new Shortcodes(translation, use -> OwnShortcodes.embed(use.name(), use.arguments()))
                        .expand(body, tags))
                + SectionPages.listFor(translation);
    }

    @Override
    public boolean fillsEmpty(Entry page) {
        return SectionPages.areBelow(page.path(), files);
    }

    @Override
    public String anchorOf(String heading) {
        return slugified(heading, "anchors");
    }

    private static Stream<TemplateTag> tagOf(MatchResult found) {
        if (found.group(2) != null) {
            return Stream.of(new TemplateTag(
                    found.start(),
                    found.end(),
                    TemplateTag.Kind.LITERAL,
                    "",
                    "{" + found.group(1) + found.group(2) + found.group(5) + "}"));
        }
        boolean block = found.group(1).equals("%");
        if (found.group(4) == null) {
            return Stream.of(new TemplateTag(found.start(), found.end(), TemplateTag.Kind.CLOSING, "", ""))
                    .filter(any -> block && found.group(3).equals("end"));
        }
        return Stream.of(new TemplateTag(
                found.start(),
                found.end(),
                block ? TemplateTag.Kind.OPENING : TemplateTag.Kind.SINGLE,
                found.group(3),
                found.group(4)));
    }

    private String languageOf(String stem) {
        String suffix = stem.substring(stem.lastIndexOf('.') + 1);
        return stem.contains(".")
                        && (config.table("languages").has(suffix) || stem.matches("_?index\\.[a-z]{2}(?:-\\w+)?"))
                ? suffix
                : "";
    }

    private Stream<String> listsOf(String language, String folder) {
        Stream<String> feeds =
                Stream.concat(config.texts("feed_filenames").stream(), config.text("feed_filename").stream());
        return Stream.of(Paths.foldersAbove(folder + "/").stream(), feeds)
                .flatMap(all -> all)
                .map(list -> site.address(language + "/" + list));
    }

    private boolean isInDraftSection(String path) {
        return Paths.foldersAbove(path).stream()
                .anyMatch(
                        folder -> sections.computeIfAbsent(Paths.join(CONTENT, folder, "_index.md"), files::frontMatter)
                                .is("draft", true));
    }

    private String slugified(String text, String kind) {
        return config.text("slugify." + kind).orElse("on").equals("on")
                ? Permalinks.ascii(text)
                : kind.equals("anchors") ? text.replace(' ', '_') : text;
    }
}
