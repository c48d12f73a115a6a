package org.devlog.siteimport.generator.hugo;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.punctuation.SmartPunctuation;
import org.devlog.siteimport.generator.LeftOutReasons;
import org.devlog.siteimport.generator.PagePaths;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.site.Typographer;
import org.devlog.siteimport.syntax.html.HtmlPosts;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.markdown.SectionPages;

/** A Hugo site. */
public final class Hugo implements Generator, Typographer {
    // The usual names of a section of posts: posts or Blog
    private static final Pattern POSTS_SECTION = Pattern.compile("(?i)posts?|blogs?|articles?|notes?|news|writing|til");

    // A line of attributes for the block above it: {.wide} or {class="wide"}
    private static final Pattern LINE_OF_ATTRIBUTES =
            Pattern.compile("(?m)^\\{ *(?:[.#][\\w-]|(?:class|width|id|style)=)[^{}\\n]*} *(?:\\n|\\z)");

    // The stem of an index file with a language (group 1): index.pt-br
    private static final Pattern INDEX_WITH_LANGUAGE = Pattern.compile("index\\.([a-z]{2}(?:-\\w+)?)");

    private final SiteFiles files;
    private final HugoConfig config;
    private final OldSite site;
    private final Map<String, String> languageByContentFolder;
    private final Cascade cascade;
    private final boolean usesBlogdown;

    public Hugo(SiteFiles files) {
        this.files = files;
        config = HugoConfig.of(files);
        languageByContentFolder = config.languageByContentFolder();
        cascade = new Cascade(files, config);
        usesBlogdown = files.text(".Rprofile").orElse("").contains("blogdown");
        Fields keys = config.forLanguage(config.defaultLanguage());
        List<String> staticFolders = Stream.of(keys.texts("staticDir"), List.of("static", "assets"), contentFolders())
                .flatMap(Collection::stream)
                .map(SlashPaths::join)
                .toList();
        Fields about = OldSite.settingsIn(keys).withDefaults(OldSite.settingsIn(config.keys()));
        site = OldSite.at(keys.text("baseURL").orElse(""), staticFolders, about);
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
        return contentFolders().stream()
                .anyMatch(content -> SlashPaths.isWithin(folder, content) || SlashPaths.isWithin(content, folder));
    }

    @Override
    public boolean reads(String path) {
        if (contentFolderOf(path).isEmpty() || SlashPaths.name(path).startsWith(".")) {
            return Generator.super.reads(path) && PostPaths.isSearched(SlashPaths.firstSegment(path), true);
        }
        return Generator.super.reads(path) || (SectionPages.isIndex(path) && path.endsWith("md")) || isHtmlPage(path);
    }

    @Override
    public boolean excludes(String path) {
        return config.ignores(path);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        Optional<String> contentFolder = contentFolderOf(path);
        if (contentFolder.isEmpty()) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        if (config.ignores(path)) {
            return Optional.of(LeftOutReasons.IGNORED_BY_CONFIGURATION);
        }
        if (isInAnotherPagesBundle(path, contentFolder.get())) {
            return Optional.of("are parts of another page's bundle");
        }
        return Optional.empty();
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String contentFolder = contentFolderOf(file.path()).orElse("");
        String languageInName = languageInName(file.path());
        String language = languageInName.isEmpty() ? languageOf(contentFolder) : languageInName;
        String path = SlashPaths.below(
                contentFolder, languageInName.isEmpty() ? file.path() : PagePaths.withoutLanguage(file.path()));
        if (SlashPaths.stem(path).equals("_index") && !isSectionWithOwnPage(file, path)) {
            return Entry.leftOut(file.path(), LeftOutReasons.SECTION_OR_TAG);
        }
        Fields keys = file.keys().withDefaults(cascade.inheritedBy(contentFolder, path, languageInName));
        if (!file.keys().has("publishDate")) {
            keys = keys.withTextIfMissing("date", Permalinks.dateIn(SlashPaths.pageName(path)));
        }
        HugoAddresses addresses = new HugoAddresses(config, site, files, contentFolder, path, language, keys);
        boolean isPost = isPost(addresses.section(), path, keys);
        return Entry.of(file.path(), isPost, keys.without("url", "aliases"), addresses.all())
                .withLanguage(new Entry.Language(config.isDefaultLanguage(language) ? "" : language, path))
                .listedAt(addresses.lists());
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        String text = new HugoShortcodes(config.keys(), translation).expand(withConfiguredLineBreaks(body));
        if (translation.entry().path().endsWith(".html")) {
            return HtmlPosts.toMarkdown(text);
        }
        OmittedHtml.warnAbout(body, config.keys(), translation);
        Prose prose = Prose.of(BlockLayout.place(text));
        if (usesBlogdown) {
            // Blogdown puts each formula in a code span, to protect it from Markdown.
            prose.rewriteCode(MathDelimiters::outOfCode);
        }
        prose.setFormulasAside().replace(LINE_OF_ATTRIBUTES, found -> "");
        return HugoFootnotes.withAllReferenced(prose.markdown()) + SectionPages.listFor(translation);
    }

    @Override
    public boolean makesBodyFromFrontMatter(Entry page) {
        return SectionPages.hasPages(page.path(), files);
    }

    @Override
    public SmartPunctuation punctuationOf(Entry page) {
        String language = page.language().code();
        return HugoPunctuation.of(config.forLanguage(language.isEmpty() ? config.defaultLanguage() : language));
    }

    @Override
    public boolean keepsTex(String dollars) {
        return config.keys().is("markup.goldmark.extensions.passthrough.enable", true);
    }

    @Override
    public String anchorOf(String heading) {
        String style =
                config.keys().text("markup.goldmark.parser.autoHeadingIDType").orElse("");
        if (style.equals("blackfriday")) {
            return Permalinks.hyphenated(heading).toLowerCase(Locale.ROOT);
        }
        return Generator.super.anchorOf(heading);
    }

    /** A line that ends with a shortcode gets no break. */
    private String withConfiguredLineBreaks(String body) {
        if (!config.keys().is("markup.goldmark.renderer.hardWraps", true)) {
            return body;
        }
        return Prose.withHardBreaks(body).replace("}}  \n", "}}\n");
    }

    private boolean isHtmlPage(String path) {
        if (!path.endsWith(".html")) {
            return false;
        }
        String text = files.text(path).orElse("");
        return text.startsWith("---") || text.startsWith("+++");
    }

    /** A folder with an {@code index.md} is one page, called a bundle. Its other files are that page's resources. */
    private boolean isInAnotherPagesBundle(String path, String contentFolder) {
        boolean isIndex = SlashPaths.name(path).startsWith("index.") || SectionPages.isIndex(path);
        return SlashPaths.foldersAbove(path).stream()
                .skip(isIndex ? 1 : 0)
                .takeWhile(folder -> !folder.equals(contentFolder))
                .anyMatch(folder -> files.has(folder + "/index.md") || files.has(folder + "/index.markdown"));
    }

    /** A section such as "projects" becomes a page, if its index has text or it has pages to list. */
    private boolean isSectionWithOwnPage(SourceFile index, String path) {
        return Entry.isPageName(SlashPaths.pageName(path))
                && (!index.body().isBlank() || SectionPages.hasPages(index.path(), files));
    }

    /**
     * Hugo has only pages. We take a page for a post if it is in a section of posts, or if it has a date and is not
     * about the site itself.
     */
    private boolean isPost(String section, String path, Fields keys) {
        String type = keys.text("type", "layout").orElse("");
        if (type.equalsIgnoreCase("page") || type.equalsIgnoreCase("about")) {
            return false;
        }
        if (POSTS_SECTION.matcher(section).matches()
                || config.keys().texts("params.mainSections").contains(section)) {
            return true;
        }
        if (keys.text("date", "publishDate").isEmpty()) {
            return false;
        }
        if (section.isEmpty()) {
            return !hasPostsSection() && !Entry.isPageName(SlashPaths.pageName(path));
        }
        return !Entry.isPageName(section);
    }

    private boolean hasPostsSection() {
        return contentFolders().stream()
                .flatMap(folder -> files.namesIn(folder).stream())
                .anyMatch(POSTS_SECTION.asMatchPredicate());
    }

    /** Returns "fr" for {@code locks.fr.md} if the site has that language. An index file may name any language. */
    private String languageInName(String path) {
        String stem = SlashPaths.stem(path);
        for (String language : config.languages()) {
            if (stem.toLowerCase(Locale.ROOT).endsWith("." + language.toLowerCase(Locale.ROOT))) {
                return language;
            }
        }
        Matcher index = INDEX_WITH_LANGUAGE.matcher(stem);
        return index.matches() ? index.group(1) : "";
    }

    private String languageOf(String contentFolder) {
        String language = languageByContentFolder.getOrDefault(contentFolder, "");
        return language.isEmpty() ? config.defaultLanguage() : language;
    }

    private Optional<String> contentFolderOf(String path) {
        return contentFolders().stream()
                .filter(folder -> SlashPaths.isWithin(path, folder))
                .findFirst();
    }

    private Set<String> contentFolders() {
        return languageByContentFolder.keySet();
    }
}
