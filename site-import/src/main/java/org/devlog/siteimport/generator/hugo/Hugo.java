package org.devlog.siteimport.generator.hugo;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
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
import org.devlog.siteimport.syntax.html.HtmlPosts;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;

/** A Hugo site. */
public final class Hugo implements Generator {
    private static final Pattern POSTS = Pattern.compile("(?i)posts?|blogs?|articles?|notes?|news|writing|til");
    private static final Pattern LINE_OF_ATTRIBUTES =
            Pattern.compile("(?m)^\\{ *(?:[.#][\\w-]+|(?:class|width|id|style)=)[^{}\\n]*} *(?:\\n|\\z)");

    private final SiteFiles files;
    private final HugoConfig config;
    private final OldSite site;
    private final Map<String, String> contentFolders;
    private final boolean usesBlogdown;
    private final Map<String, Fields> sectionKeys = new HashMap<>();

    public Hugo(SiteFiles files) {
        this.files = files;
        config = HugoConfig.of(files);
        contentFolders = config.contentFolders();
        usesBlogdown = files.text(".Rprofile").orElse("").contains("blogdown");
        Fields keys = config.in(config.ownLanguage());
        site = OldSite.at(
                keys.text("baseURL").orElse(""),
                Stream.of(keys.texts("staticDir"), List.of("static", "assets"), contentFolders.keySet())
                        .flatMap(Collection::stream)
                        .map(Paths::join)
                        .toList(),
                OldSite.aboutIn(keys).over(OldSite.aboutIn(config.keys())));
    }

    public static boolean isAt(SiteFiles files) {
        return HugoConfig.isIn(files);
    }

    @Override
    public String description() {
        return "a Hugo site";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return contentFolders.keySet().stream()
                .anyMatch(content -> Paths.isWithin(folder, content) || Paths.isWithin(content, folder));
    }

    @Override
    public boolean reads(String path) {
        boolean content = contentFolderOf(path).isPresent() && !Paths.name(path).startsWith(".");
        return content
                ? Generator.super.reads(path)
                        || path.matches("(?:.*/)?_index\\..*md")
                        || (path.endsWith(".html")
                                && files.text(path).orElse("").matches("(?s)(?:---|\\+\\+\\+).*"))
                : Generator.super.reads(path) && PostPaths.isSearched(Paths.firstPart(path), true);
    }

    @Override
    public Optional<String> leavesOut(String path) {
        String content = contentFolderOf(path).orElse(null);
        if (content == null || config.ignores(path)) {
            return Optional.of(content == null ? Entry.OUTSIDE_CONTENT : "are ignored by the site's configuration");
        }
        boolean isIndex = Paths.name(path).matches("_?index\\..*");
        boolean inBundle = Paths.foldersAbove(path).stream()
                .skip(isIndex ? 1 : 0)
                .takeWhile(folder -> !folder.equals(content))
                .anyMatch(folder -> files.firstOf(folder + "/index.md", folder + "/index.markdown")
                        .isPresent());
        return Optional.of("are parts of another page's bundle").filter(any -> inBundle);
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String content = contentFolderOf(file.path()).orElse("");
        String suffix = config.languages().stream()
                .filter(code ->
                        Paths.stem(file.path()).toLowerCase(Locale.ROOT).endsWith("." + code.toLowerCase(Locale.ROOT)))
                .findFirst()
                .orElse(
                        Paths.stem(file.path()).matches("index\\.[a-z]{2}(?:-\\w+)?")
                                ? Paths.stem(file.path()).substring("index.".length())
                                : "");
        String language = Stream.of(suffix, contentFolders.getOrDefault(content, ""))
                .filter(code -> !code.isEmpty())
                .findFirst()
                .orElse(config.ownLanguage());
        String path = Paths.below(
                content,
                suffix.isEmpty() ? file.path() : Paths.withoutExtension(Paths.withoutExtension(file.path())) + ".md");
        if (Paths.stem(path).equals("_index")
                && (!Entry.isPageName(Paths.ownName(path))
                        || (file.body().isBlank() && !SectionPages.areBelow(file.path(), files)))) {
            return Entry.leftOut(file.path(), "describe a section or a tag");
        }
        Fields keys = file.keys()
                .over(cascaded(content, path, suffix))
                .orElse(
                        "date",
                        Permalinks.dateIn(Paths.ownName(path))
                                .filter(any -> !file.keys().has("publishDate")));
        HugoAddresses addresses = new HugoAddresses(config, site, files, content, path, language, keys);
        return Entry.of(
                        file.path(),
                        isPost(addresses.section(), path, keys),
                        keys.without("url", "aliases"),
                        addresses.all())
                .in(new Entry.Language(language.equalsIgnoreCase(config.ownLanguage()) ? "" : language, path))
                .listedAt(addresses.lists());
    }

    @Override
    public String translate(String body, Translation translation) {
        String text = new HugoShortcodes(config.keys(), translation)
                .expand(
                        config.keys().is("markup.goldmark.renderer.hardWraps", true)
                                ? Prose.withHardBreaks(body).replace("}}  \n", "}}\n")
                                : body);
        return translation.entry().path().endsWith(".html")
                ? HtmlPosts.toMarkdown(text)
                : Prose.of(Markup.placeBlocks(text))
                                .rewriteCode(code -> usesBlogdown ? MathDelimiters.outOfCode(code) : code)
                                .withoutFormulas()
                                .replace(LINE_OF_ATTRIBUTES, found -> "")
                                .markdown()
                        + SectionPages.listFor(translation);
    }

    @Override
    public boolean fillsEmpty(Entry page) {
        return SectionPages.areBelow(page.path(), files);
    }

    @Override
    public boolean keepsTex(String dollars) {
        return config.keys().is("markup.goldmark.extensions.passthrough.enable", true);
    }

    @Override
    public String anchorOf(String heading) {
        return config.keys().text("markup.goldmark.parser.autoHeadingIDType").equals(Optional.of("blackfriday"))
                ? Permalinks.hyphenated(heading).toLowerCase(Locale.ROOT)
                : Generator.super.anchorOf(heading);
    }

    /** Hugo has only pages. A post is one in a section of posts, or one with a date that is not about the site itself. */
    private boolean isPost(String section, String path, Fields keys) {
        if (keys.text("type", "layout")
                .filter(kind -> kind.matches("(?i)page|about"))
                .isPresent()) {
            return false;
        }
        if (POSTS.matcher(section).matches()
                || config.keys().texts("params.mainSections").contains(section)) {
            return true;
        }
        boolean flat = contentFolders.keySet().stream()
                .flatMap(content -> files.namesIn(content).stream())
                .noneMatch(POSTS.asMatchPredicate());
        return keys.text("date", "publishDate").isPresent()
                && (section.isEmpty() ? flat && !Entry.isPageName(Paths.ownName(path)) : !Entry.isPageName(section));
    }

    /** Gathers what the sections above a page hand down. A section that is itself a draft hides all that it holds. */
    private Fields cascaded(String content, String path, String suffix) {
        Fields handed = Fields.NONE;
        for (String folder : Paths.foldersAbove(path)) {
            String index = Paths.join(content, folder, "_index");
            Fields section = files.firstOf(
                            index + "." + suffix + ".md", index + ".md", index + "." + config.ownLanguage() + ".md")
                    .map(found -> sectionKeys.computeIfAbsent(found, files::frontMatter))
                    .orElse(Fields.NONE);
            handed = handed.over(
                            section.is("draft", true) && !folder.isEmpty()
                                    ? Fields.NONE.with("draft", true)
                                    : Fields.NONE)
                    .over(cascadeOf(section, path));
        }
        return handed.over(cascadeOf(config.keys(), path));
    }

    private static Fields cascadeOf(Fields section, String path) {
        String logical =
                Paths.withoutExtension(path).replaceFirst("/index$", "").toLowerCase(Locale.ROOT);
        return section.tables("cascade").stream()
                .filter(rule -> rule.text("_target.kind", "target.kind")
                        .map(kind -> kind.contains("page") || kind.contains("*"))
                        .orElse(true))
                .filter(rule -> rule.text("_target.path", "target.path")
                        .map(glob -> glob.toLowerCase(Locale.ROOT).replaceAll("([{,])/", "$1"))
                        .map(glob -> Paths.matches(glob, logical) || Paths.matches(glob, path))
                        .orElse(true))
                .map(rule -> rule.without("_target", "target"))
                .reduce(Fields.NONE, Fields::over);
    }

    private Optional<String> contentFolderOf(String path) {
        return contentFolders.keySet().stream()
                .filter(folder -> Paths.isWithin(path, folder))
                .findFirst();
    }
}
