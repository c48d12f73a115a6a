package org.devlog.siteimport.generator.eleventy;

import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.Scripts;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.html.HtmlPosts;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.SiteData;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.LiquidTags;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** An Eleventy site. Its configuration is a script, of which only plain values are read. */
public final class Eleventy implements Generator {
    private static final String[] CONFIGS = {
        "eleventy.config.js", ".eleventy.js", "eleventy.config.mjs", "eleventy.config.cjs", "eleventy.config.ts"
    };
    private static final Pattern POSTS = Pattern.compile("(?i)_?(?:posts?|blog|articles?|notes?|writing|til|drafts?)");
    private static final Pattern SCRIPTED = Pattern.compile("(?s)---(?:js|javascript|node)\\n(.*?\\n)---\\n");
    private static final Pattern RETURNED_ADDRESS =
            Pattern.compile("permalink[^`]{0,300}?`(/?(?:[\\w/.-]|\\$\\{[\\w. ]+})+)`");

    private final SiteFiles files;
    private final String input;
    private final String includes;
    private final String dataFolder;
    private final List<String> ignored;
    private final boolean templated;
    private final OldSite site;
    private final Map<String, Fields> folderData = new HashMap<>();
    private @Nullable Liquid liquid;

    public Eleventy(SiteFiles files) {
        this.files = files;
        String config = files.firstOf(CONFIGS).flatMap(files::text).orElse("");
        input = Paths.join(Scripts.text(config, "(?:input|eleventyConfig\\.setInputDirectory)")
                .filter(files::hasFolder)
                .orElse(""));
        includes = Paths.join(input, Scripts.text(config, "includes").orElse("_includes"));
        dataFolder = Paths.join(input, Scripts.text(config, "data").orElse("_data"));
        ignored = Stream.of(
                        files.text(".eleventyignore")
                                .orElse("")
                                .lines()
                                .filter(line -> !line.isBlank() && !line.startsWith("#")),
                        Stream.of(
                                includes,
                                dataFolder,
                                Scripts.text(config, "output").orElse("_site"),
                                "public"),
                        Scripts.text(config, "layouts").map(name -> input + "/" + name).stream(),
                        Pattern.compile("ignores\\.add\\([\"'`]([^\"'`]+)")
                                .matcher(config)
                                .results()
                                .map(found -> found.group(1)))
                .flatMap(all -> all)
                .map(String::strip)
                .toList();
        templated = !config.matches("(?s).*markdownTemplateEngine:\\s*false.*");
        String about = files.namesIn(dataFolder).stream()
                .filter(name -> name.matches("(?:meta(?:data)?|site|global|config)\\..*"))
                .findFirst()
                .flatMap(name -> files.text(dataFolder + "/" + name))
                .orElse("");
        site = OldSite.at(
                Scripts.text(about, "(?:url|baseUrl)")
                        .filter(Link::leadsElsewhere)
                        .orElse(""),
                List.of("public", input, "", Paths.join(input, "static"), "static"),
                Fields.NONE
                        .orElse("title", Scripts.text(about, "title"))
                        .orElse("description", Scripts.text(about, "description"))
                        .orElse("language", Scripts.text(about, "lang(?:uage)?")));
    }

    public static boolean isAt(SiteFiles files) {
        return files.firstOf(CONFIGS).isPresent()
                || files.text("package.json").orElse("").contains("\"@11ty/eleventy\"");
    }

    @Override
    public String description() {
        return "an Eleventy site";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return Paths.isWithin(folder, input);
    }

    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path)
                || (path.endsWith(".html")
                        && isAmongPosts(path)
                        && leavesOut(path).isEmpty()
                        && files.text(path).orElse("").startsWith("---"));
    }

    @Override
    public Optional<String> leavesOut(String path) {
        return !holdsContent(path)
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : Optional.of("are ignored by Eleventy")
                        .filter(any -> ignored.stream()
                                .anyMatch(glob -> !Paths.join(glob).isEmpty() && Paths.matches(glob, path)));
    }

    @Override
    public SourceFile read(String path, String text) {
        Matcher scripted = SCRIPTED.matcher(text);
        return scripted.lookingAt()
                ? SourceFile.of(path, Scripts.frontMatter(scripted.group(1)), text, scripted.end())
                : SourceFile.of(path, text.replaceFirst("\\A---json", "---"));
    }

    /** The tags that a whole folder has name its collection, and are no subjects. */
    @Override
    public Entry entryOf(SourceFile file) {
        List<Fields> inherited = Paths.foldersAbove(file.path()).stream()
                .filter(folder -> !folder.isEmpty() && holdsContent(folder))
                .map(folder -> folderData.computeIfAbsent(folder, any -> dataOf(folder + "/" + Paths.name(folder))))
                .toList();
        Fields keys = inherited.stream()
                .map(data -> data.without("tags", "title", "description", "date"))
                .reduce(file.keys(), Fields::over);
        boolean collected = Stream.concat(inherited.stream(), Stream.of(keys))
                .flatMap(data -> data.texts("tags").stream())
                .anyMatch(tag -> tag.matches("(?:blog-?)?posts?|blog|articles?"));
        boolean isPost = collected
                || isAmongPosts(file.path())
                || (keys.has("date") && !Entry.isPageName(Paths.ownName(file.path())));
        return keys.has("pagination")
                ? Entry.leftOut(file.path(), "only list posts or lead elsewhere")
                : entryOf(file, keys, isPost);
    }

    /** A file such as {@code CONTRIBUTING.md} is the repository's, though Eleventy makes a page of it. */
    private Entry entryOf(SourceFile file, Fields keys, boolean isPost) {
        if (!isPost && !file.hasFrontMatter() && Paths.stem(file.path()).matches("[A-Z_-]+")) {
            return Entry.leftOut(file.path(), Entry.OUTSIDE_CONTENT);
        }
        Fields sent = keys.with(
                "tags",
                keys.texts("tags").stream()
                        .filter(tag -> !tag.matches("posts?|all|nav"))
                        .toList());
        sent = keys.text("date").orElse("").matches("(?i).*(?:created|modified)") ? sent.without("date") : sent;
        return Entry.of(
                        file.path(),
                        isPost,
                        keys.is("permalink", false) ? sent : sent.without("permalink"),
                        addressOf(file.path(), keys).stream().toList())
                .in(new Entry.Language("", undatedIndex(file.path())));
    }

    @Override
    public String translate(String body, Translation translation) {
        Entry entry = translation.entry();
        String text = body;
        if (templated
                && Liquid.isIn(body)
                && !entry.keys().text("templateEngineOverride").orElse("").matches("md|false")) {
            Shortcodes tags = new Shortcodes(
                    translation,
                    use -> use.name().equals("highlight")
                            ? Optional.of(Markup.fence(use.arguments().get(0), Markup.dedented(use.inner())))
                            : OwnShortcodes.embed(use.name(), use.arguments()));
            text = liquid().render(
                            body,
                            variablesOf(
                                    entry.path(), entry.keys(), entry.address().orElse(""), body),
                            new LiquidTags(translation, tags, includes));
        }
        return entry.path().endsWith(".html") ? HtmlPosts.toMarkdown(text) : Markup.placeBlocks(text);
    }

    @Override
    public String anchorOf(String heading) {
        return Permalinks.ascii(heading.replaceAll("['’]", ""));
    }

    /** An index file may have a date before its name, and is still named after its folder. */
    private static String undatedIndex(String path) {
        return Permalinks.withoutDate(Paths.stem(path)).equals("index")
                ? Paths.join(Paths.folder(path), Permalinks.withoutDate(Paths.name(path)))
                : path;
    }

    private boolean isAmongPosts(String path) {
        return Arrays.stream(Paths.folder(Paths.below(input, path)).split("/")).anyMatch(POSTS.asMatchPredicate())
                && !(Paths.stem(path).equals("index")
                        && POSTS.matcher(Paths.ownName(path)).matches());
    }

    private Optional<String> addressOf(String path, Fields keys) {
        String stem = Paths.withoutExtension(Paths.below(input, undatedIndex(path)));
        Optional<String> pattern =
                keys.text("permalink", "eleventyComputed.permalink").filter(text -> !text.matches("true|false"));
        if (pattern.isEmpty()) {
            boolean named = Paths.name(stem).equals("index") || Paths.name(stem).equals(Paths.name(Paths.folder(stem)));
            return Optional.of(site.address(
                    (named ? Paths.folder(stem) : Paths.folder(stem) + "/" + Permalinks.withoutDate(Paths.name(stem)))
                            + "/"));
        }
        Optional<String> filled = Liquid.isIn(pattern.get())
                ? liquid().renderExactly(pattern.get(), variablesOf(path, keys, "", pattern.get()))
                : pattern;
        return filled.map(address -> site.address(address.replaceFirst("index\\.html$", "")));
    }

    /** Only the data files that the text names are read. */
    private Map<String, Object> variablesOf(String path, Fields keys, String url, String text) {
        Map<String, Object> data = SiteData.in(files, dataFolder);
        Map<String, Object> variables = new HashMap<>();
        data.keySet().stream()
                .filter(name -> text.contains(name) || text.contains("include"))
                .forEach(name -> Optional.ofNullable(data.get(name)).ifPresent(value -> variables.put(name, value)));
        variables.putAll(keys.plain());
        String name = Permalinks.withoutDate(Paths.ownName(undatedIndex(path)));
        Map<String, Object> page = new HashMap<>(Map.of(
                "url",
                url,
                "fileSlug",
                name,
                "inputPath",
                "./" + path,
                "filePathStem",
                "/" + Paths.join(Paths.folder(Paths.below(input, path)), Permalinks.withoutDate(Paths.stem(path)))));
        Permalinks.date(keys.text("date").or(() -> Permalinks.dateIn(Paths.ownName(path))), ZoneOffset.UTC)
                .ifPresent(date -> page.put("date", date));
        variables.put("page", page);
        return variables;
    }

    /** Reads a folder's data file. A script that builds its address from one template literal is read as the same Liquid. */
    private Fields dataOf(String stem) {
        String script = files.firstOf(stem + ".11tydata.js", stem + ".11tydata.cjs", stem + ".11tydata.mjs")
                .flatMap(files::text)
                .orElse("");
        Optional<String> returned = RETURNED_ADDRESS
                .matcher(script)
                .results()
                .findFirst()
                .map(found -> found.group(1).replaceAll("\\$\\{ *(?:data\\.)?([\\w.]+) *}", "{{ $1 }}"));
        Fields scripted = Scripts.frontMatter(script);
        return files.configuration(stem + ".11tydata.json", stem + ".json", stem + ".11tydata.yaml", stem + ".yaml")
                .over(returned.map(found -> scripted.with("permalink", found)).orElse(scripted));
    }

    private Liquid liquid() {
        if (liquid == null) {
            liquid = new Liquid(site);
        }
        return liquid;
    }
}
