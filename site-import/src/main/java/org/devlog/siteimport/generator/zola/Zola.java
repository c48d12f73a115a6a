package org.devlog.siteimport.generator.zola;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.format.punctuation.Mark;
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
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.SectionPages;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** A Zola site. */
public final class Zola implements Generator, Typographer {
    private static final String CONTENT = "content";

    // base_url =, at the start of a line. Hugo's config.toml spells it baseURL.
    private static final Pattern BASE_URL_SETTING = Pattern.compile("(?m)^[ \\t]*+base_url\\s*+=");

    // The stem of an index file with a language: index.fr or _index.pt-BR
    private static final Pattern INDEX_WITH_LANGUAGE = Pattern.compile("_?index\\.[a-z]{2}(?:-\\w+)?");

    private final SiteFiles files;
    private final Fields config;
    private final OldSite site;
    private final Map<String, Fields> frontMatterBySectionIndex = new HashMap<>();

    public Zola(SiteFiles files) {
        this.files = files;
        config = files.configuration("zola.toml", "config.toml");
        site = OldSite.at(config.text("base_url").orElse(""), List.of("static", CONTENT), OldSite.settingsIn(config));
    }

    public static boolean isAt(SiteFiles files) {
        if (!files.hasFolder(CONTENT)) {
            return false;
        }
        return files.has("zola.toml")
                || BASE_URL_SETTING
                        .matcher(files.text("config.toml").orElse(""))
                        .find();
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
        return SlashPaths.isWithin(folder, CONTENT);
    }

    /** The {@code _index.md} of a section is read only if the section is about the site, as "projects" is. */
    @Override
    public boolean reads(String path) {
        boolean isSectionPage = SectionPages.isIndex(path)
                && FileName.isMarkdown(path)
                && Entry.isPageName(SlashPaths.below(CONTENT, SlashPaths.folder(path)));
        return (isSectionPage || Generator.super.reads(path))
                && PostPaths.isSearched(SlashPaths.firstSegment(path), true);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!holdsContent(path)) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        if (config.texts("ignored_content").stream().anyMatch(glob -> SlashPaths.matchesGlob("**/" + glob, path))) {
            return Optional.of(LeftOutReasons.IGNORED_BY_CONFIGURATION);
        }
        return Optional.empty();
    }

    @Override
    public Entry entryOf(SourceFile file) {
        boolean hasNoPage = file.keys().is("render", false) || file.keys().has("redirect_to");
        if (SectionPages.isIndex(file.path()) && hasNoPage) {
            return Entry.leftOut(file.path(), LeftOutReasons.LIST_OR_REDIRECT);
        }
        String language = languageInName(file.path());
        boolean isDefaultLanguage =
                language.equals(config.text("default_language").orElse("en"));
        String path =
                SlashPaths.below(CONTENT, language.isEmpty() ? file.path() : PagePaths.withoutLanguage(file.path()));
        Fields keys = isInDraftSection(path) ? file.keys().with("draft", true) : file.keys();
        return Entry.of(
                        file.path(),
                        isPost(path, keys),
                        keys.without("path", "aliases"),
                        addressesOf(path, language, keys))
                .withLanguage(new Entry.Language(isDefaultLanguage ? "" : language, path))
                .listedAt(listsOf(path, language));
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        Shortcodes shortcodes =
                new Shortcodes(translation, shortcode -> OwnShortcodes.embed(shortcode.name(), shortcode.arguments()));
        return BlockLayout.place(shortcodes.expand(body, ZolaTags.in(body))) + SectionPages.listFor(translation);
    }

    @Override
    public boolean makesBodyFromFrontMatter(Entry page) {
        return SectionPages.hasPages(page.path(), files);
    }

    @Override
    public SmartPunctuation punctuationOf(Entry page) {
        if (!config.is("markdown.smart_punctuation", true)) {
            return SmartPunctuation.OFF;
        }
        return SmartPunctuation.english(SmartPunctuation.Quotes.BY_NEIGHBOURS)
                .without(Mark.LEFT_ANGLE_QUOTE, Mark.RIGHT_ANGLE_QUOTE);
    }

    @Override
    public String anchorOf(String heading) {
        return slugifies("anchors") ? Permalinks.asciiSlug(heading) : heading.replace(' ', '_');
    }

    /** Zola has only pages. We take a page for a post if it has a date and is not about the site itself. */
    private static boolean isPost(String path, Fields keys) {
        String name = SlashPaths.pageName(path);
        String folder = PagePaths.parentFolder(path);
        boolean hasDate = keys.has("date") || Permalinks.dateIn(name).isPresent();
        return hasDate && !Entry.isPageName(folder.isEmpty() ? name : SlashPaths.firstSegment(folder));
    }

    /** Returns "fr" for {@code locks.fr.md} if the site has that language. An index file may name any language. */
    private String languageInName(String path) {
        String stem = SlashPaths.stem(path);
        if (!stem.contains(".")) {
            return "";
        }
        String suffix = stem.substring(stem.lastIndexOf('.') + 1);
        return config.table("languages").has(suffix)
                        || INDEX_WITH_LANGUAGE.matcher(stem).matches()
                ? suffix
                : "";
    }

    /** Lists a page's own address, and then its aliases. */
    private List<String> addressesOf(String path, String language, Fields keys) {
        String name = keys.text("slug").orElse(Permalinks.withoutDate(SlashPaths.pageName(path)));
        String slug = slugifies("paths") ? Permalinks.asciiSlug(name) : name;
        String own = keys.text("path").orElse(language + "/" + PagePaths.parentFolder(path) + "/" + slug) + "/";
        return Stream.concat(Stream.of(own), keys.texts("aliases").stream())
                .map(site::address)
                .toList();
    }

    /** Lists the addresses of the sections and the feeds that showed a page. */
    private Stream<String> listsOf(String path, String language) {
        List<String> lists = new ArrayList<>(SlashPaths.foldersAbove(PagePaths.parentFolder(path) + "/"));
        lists.addAll(config.texts("feed_filenames"));
        config.text("feed_filename").ifPresent(lists::add);
        return lists.stream().map(list -> site.address(language + "/" + list));
    }

    private boolean isInDraftSection(String path) {
        for (String folder : SlashPaths.foldersAbove(path)) {
            String index = SlashPaths.join(CONTENT, folder, "_index.md");
            if (frontMatterBySectionIndex
                    .computeIfAbsent(index, files::frontMatter)
                    .is("draft", true)) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether the site spells its "paths" or its "anchors" in lower-case ASCII, as Zola does by default. */
    private boolean slugifies(String kind) {
        return config.text("slugify." + kind).orElse("on").equals("on");
    }
}
