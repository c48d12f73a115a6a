package org.devlog.siteimport.generator.hexo;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** A Hexo blog. */
public final class Hexo implements Generator {
    private static final Pattern UNOPENED = Pattern.compile("\\A(\\w+:.*\\n(?:.*\\n){0,60}?)-{3,} *(?:\\n|\\z)");

    private final SiteFiles files;
    private final Fields config;
    private final OldSite site;
    private final String source;

    public Hexo(SiteFiles files) {
        this.files = files;
        config = files.configuration("_config.yml");
        source = Paths.join(config.text("source_dir").orElse("source"));
        OldSite named = OldSite.at(config.text("url").orElse(""), List.of(), Fields.NONE);
        site = OldSite.at(
                named.origin() + (named.base().isEmpty() ? config.text("root").orElse("") : named.base()),
                List.of(source),
                OldSite.aboutIn(config));
    }

    /** Octopress, which is Jekyll, has the same folders, and says so with "source:". */
    public static boolean isAt(SiteFiles files) {
        return files.has("_config.yml")
                && (files.text("package.json").orElse("").contains("\"hexo\"")
                        || (files.hasFolder("source/_posts")
                                && !files.text("_config.yml").orElse("").matches("(?sm).*^source:.*")));
    }

    @Override
    public String description() {
        return "a Hexo blog";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return Paths.isWithin(folder, source);
    }

    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path) && PostPaths.isSearched(Paths.firstPart(path), true);
    }

    @Override
    public Optional<String> leavesOut(String path) {
        String below = Paths.below(source, path);
        boolean skipped = ("/" + below.replaceFirst("^_(?:posts|drafts)/", "")).contains("/_")
                || Stream.of("skip_render", "exclude", "ignore")
                        .flatMap(key -> config.texts(key).stream())
                        .anyMatch(glob -> Paths.matches(glob, below));
        return !holdsContent(path)
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : Optional.of("are not rendered by Hexo").filter(any -> skipped);
    }

    /** Hexo's front matter may lack its opening line. */
    @Override
    public SourceFile read(String path, String text) {
        Matcher unopened = UNOPENED.matcher(text);
        return unopened.lookingAt()
                ? SourceFile.of(path, Fields.ofConfiguration(".yml", unopened.group(1)), text, unopened.end())
                : SourceFile.of(path, text);
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = Paths.withoutExtension(Paths.below(source, file.path()));
        boolean isPost = path.matches("_(?:posts|drafts)/.*");
        Fields keys = file.keys().with("categories", categoriesOf(file.keys()));
        String pattern = keys.text("permalink")
                .orElse(
                        isPost
                                ? config.text("permalink").orElse(":year/:month/:day/:title/")
                                : (path + ".html").replaceFirst("(^|/)index\\.html$", "$1"));
        List<String> addresses = Permalinks.fill(
                        pattern, token -> valueOf(token, path.replaceFirst("^_\\w+/", ""), keys))
                .map(site::address)
                .stream()
                .toList();
        Stream<String> terms = Stream.of("tag", "category")
                .flatMap(kind -> config.text(kind + "_dir").stream()
                        .flatMap(folder -> keys.texts(kind.equals("tag") ? "tags" : "categories").stream()
                                .map(name -> folder + "/" + Permalinks.hyphenated(name))));
        return Entry.of(file.path(), isPost, keys.without("permalink"), addresses)
                .listedAt(Stream.of(terms, config.texts("feed.path").stream(), Stream.of(""))
                        .flatMap(all -> all)
                        .map(site::address));
    }

    @Override
    public String translate(String body, Translation translation) {
        Prose prose = Prose.withIndented(
                config.is("marked.breaks", false) || config.is("markdown.render.breaks", false)
                        ? body
                        : Prose.withHardBreaks(body).replace("%}  \n", "%}\n"));
        if (!translation.entry().keys().is("disableNunjucks", true)) {
            prose.rewrite(text -> new Shortcodes(translation, use -> new HexoTags(this, translation).builtIn(use))
                    .restoring(prose::restored)
                    .expand(text, TemplateTag.ofLiquid(text)));
        }
        return Markup.placeBlocks(prose.markdown());
    }

    @Override
    public String anchorOf(String heading) {
        return Permalinks.hyphenated(heading);
    }

    @Override
    public String resourcesOf(Entry post) {
        return post.role() == Entry.Role.POST ? Paths.withoutExtension(post.path()) : Paths.folder(post.path());
    }

    Optional<String> includedCode(String name) {
        return files.textToShow(Paths.join(source, config.text("code_dir").orElse("downloads/code"), name));
    }

    /** A category may be a list of its own, from the widest to the narrowest. */
    private static List<String> categoriesOf(Fields keys) {
        return Stream.of("categories", "category")
                .flatMap(name -> flattened(keys.plain().get(name)))
                .toList();
    }

    private static Stream<String> flattened(@Nullable Object value) {
        return value instanceof List<?> items
                ? items.stream().flatMap(Hexo::flattened)
                : Stream.ofNullable(value).map(String::valueOf);
    }

    private Optional<String> valueOf(String token, String path, Fields keys) {
        String title = config.text("new_post_name").orElse("").contains(":year")
                ? path.replaceFirst("^\\d{4}[-/]\\d\\d?(?:[-/]\\d\\d?)?[-/]", "")
                : path;
        return switch (token) {
            case "title" -> Optional.of(keys.text("slug").orElse(title));
            case "name" -> Optional.of(Paths.name(title));
            case "post_title" ->
                keys.text("title").map(text -> Permalinks.hyphenated(text).toLowerCase(Locale.ROOT));
            case "category" ->
                Optional.of(
                        keys.texts("categories").isEmpty()
                                ? config.text("default_category").orElse("uncategorized")
                                : keys.texts("categories").stream()
                                        .map(name -> Permalinks.hyphenated(config.table("category_map")
                                                .text(name)
                                                .orElse(name)))
                                        .collect(Collectors.joining("/")));
            default ->
                Permalinks.datePart(
                                token,
                                Permalinks.date(
                                        keys.text("date").or(() -> Permalinks.dateIn(Paths.name(path))), site.zone()))
                        .or(() -> keys.text(token))
                        .or(() -> config.text("permalink_defaults." + token));
        };
    }
}
