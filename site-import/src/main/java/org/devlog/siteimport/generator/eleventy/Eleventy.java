package org.devlog.siteimport.generator.eleventy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.generator.LeftOutReasons;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.html.HtmlPosts;
import org.devlog.siteimport.syntax.markdown.BlockLayout;

/** An Eleventy site. */
public final class Eleventy implements Generator {
    /** Tags that put a file in the collection of posts. */
    private static final Set<String> POST_TAGS =
            Set.of("post", "posts", "blogpost", "blogposts", "blog-post", "blog-posts", "blog", "article", "articles");

    /** Tags that only name a collection, and say nothing about a post's subject. */
    private static final Set<String> COLLECTION_TAGS = Set.of("post", "posts", "all", "nav");

    // Front matter that is a script (group 1):
    //   ---js
    //   const title = "Locks";
    //   ---
    private static final Pattern SCRIPT_FRONT_MATTER =
            Pattern.compile("(?s)---(?:js|javascript|node)\\n(.*?\\n)---\\n");

    // CONTRIBUTING or CODE_OF_CONDUCT
    private static final Pattern UPPER_CASE_NAME = Pattern.compile("[A-Z_-]+");

    // A date that Eleventy takes from the file or from Git: "Last Modified" or "git Created"
    private static final Pattern DATE_KEYWORD = Pattern.compile("(?i).*(?:created|modified)");

    private final SiteFiles files;
    private final EleventyConfig config;
    private final OldSite site;
    private final FolderData folderData;
    private final SitePermalinks sitePermalinks;
    private final EleventyTemplates templates;

    public Eleventy(SiteFiles files) {
        this.files = files;
        config = EleventyConfig.of(files);
        site = config.readOldSite(files);
        folderData = new FolderData(files, config.inputFolder());
        sitePermalinks = new SitePermalinks(files, config);
        templates = new EleventyTemplates(files, config, site);
    }

    public static boolean isAt(SiteFiles files) {
        return EleventyConfig.isIn(files)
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
        return SlashPaths.isWithin(folder, config.inputFolder());
    }

    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path) || isHtmlPost(path);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!holdsContent(path)) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        return config.ignores(path) ? Optional.of("are ignored by Eleventy") : Optional.empty();
    }

    @Override
    public SourceFile read(String path, String text) {
        Matcher script = SCRIPT_FRONT_MATTER.matcher(text);
        if (script.lookingAt()) {
            return SourceFile.of(path, ScriptFrontMatter.read(script.group(1)), text, script.end());
        }
        if (text.startsWith("---json")) {
            // JSON is also YAML, so it can be read as ordinary front matter.
            return SourceFile.of(path, "---" + Affixes.withoutPrefix(text, "---json"));
        }
        return SourceFile.of(path, text);
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = file.path();
        List<Fields> inherited = folderData.above(path);
        Fields keys = file.keys();
        for (Fields data : inherited) {
            // A folder's tags name its collection, and are not the subjects of its posts.
            keys = keys.withDefaults(data.without("tags", "title", "description", "date"));
        }
        if (keys.has("pagination")) {
            return Entry.leftOut(path, LeftOutReasons.LIST_OR_REDIRECT);
        }
        boolean isPost = inherited.stream().anyMatch(Eleventy::hasPostTag) || isPost(path, keys);
        if (!isPost && isRepositoryFile(file)) {
            return Entry.leftOut(path, Entry.OUTSIDE_CONTENT);
        }
        Optional<String> address = addressOf(path, keys);
        Entry entry = Entry.of(path, isPost, keysToSend(keys), address.stream().toList())
                .withLanguage(new Entry.Language("", EleventyPaths.withoutIndexDate(path)));
        return address.isPresent() ? entry : entry.keepingStoredAddresses();
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        String text = templates.renderBody(body, translation);
        return translation.entry().path().endsWith(".html") ? HtmlPosts.toMarkdown(text) : BlockLayout.place(text);
    }

    @Override
    public String anchorOf(String heading) {
        return Permalinks.asciiSlug(heading.replace("'", "").replace("’", ""));
    }

    private boolean isHtmlPost(String path) {
        return path.endsWith(".html")
                && EleventyPaths.isInPostsFolder(path, config)
                && reasonToLeaveOut(path).isEmpty()
                && files.text(path).orElse("").startsWith("---");
    }

    private boolean isPost(String path, Fields keys) {
        return hasPostTag(keys)
                || EleventyPaths.isInPostsFolder(path, config)
                || (keys.has("date") && !Entry.isPageName(SlashPaths.pageName(path)));
    }

    private static boolean hasPostTag(Fields keys) {
        return keys.texts("tags").stream().anyMatch(POST_TAGS::contains);
    }

    /** A file such as {@code CONTRIBUTING.md} is about the repository, although Eleventy makes a page of it. */
    private static boolean isRepositoryFile(SourceFile file) {
        return !file.hasFrontMatter()
                && UPPER_CASE_NAME.matcher(SlashPaths.stem(file.path())).matches();
    }

    /** {@code permalink: false} is kept, because it tells the server that the file was not published. */
    private static Fields keysToSend(Fields keys) {
        List<String> subjects = keys.texts("tags").stream()
                .filter(tag -> !COLLECTION_TAGS.contains(tag))
                .toList();
        Fields result = keys.with("tags", subjects);
        if (DATE_KEYWORD.matcher(keys.text("date").orElse("")).matches()) {
            result = result.without("date");
        }
        return keys.is("permalink", false) ? result : result.without("permalink");
    }

    private Optional<String> addressOf(String path, Fields keys) {
        Optional<String> permalink = keys.text("permalink", "eleventyComputed.permalink")
                .or(() -> sitePermalinks.forLayout(keys.text("layout").orElse("")))
                .filter(text -> !text.equals("true") && !text.equals("false"));
        if (permalink.isEmpty()) {
            return Optional.of(site.address(EleventyPaths.defaultAddressOf(path, config)));
        }
        return templates
                .renderPermalink(permalink.get(), path, keys)
                .map(address -> site.address(Affixes.withoutSuffix(address, "index.html")));
    }
}
