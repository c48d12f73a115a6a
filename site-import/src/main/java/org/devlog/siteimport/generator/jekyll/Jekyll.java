package org.devlog.siteimport.generator.jekyll;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.punctuation.SmartPunctuation;
import org.devlog.siteimport.generator.LeftOutReasons;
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
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.markdown.BlockLayout;

/** A Jekyll blog. */
public final class Jekyll implements Generator, Typographer {
    private static final String[] CONFIG_FILES = {"_config.yml", "_config.yaml", "_config.toml"};
    private static final List<String> FOLDERS_WITHOUT_CONTENT = List.of("_site/", "_includes/", "_layouts/");
    private static final List<String> OTHER_MARKDOWN_EXTENSIONS = List.of(".mkd", ".mkdn", ".mdown", ".mkdown");

    /** How many levels of folders are searched for a post, counting {@code _posts} itself. */
    private static final int SEARCH_DEPTH = 4;

    // Liquid that goes through the posts: "in site.posts" or "= paginator.posts"
    private static final Pattern LISTS_POSTS =
            Pattern.compile("(?:(?<!\\w)in|=) (?:site\\.(?:posts|tags|categories)|paginator)");

    // 2020-01-02, but not 2020-1-2
    private static final Pattern ISO_DATE = Pattern.compile("\\d{4}-\\d\\d-\\d\\d");

    private final SiteFiles files;
    private final JekyllConfig config;
    private final OldSite site;
    private final JekyllAddresses addresses;
    private final JekyllTemplates templates;

    public Jekyll(SiteFiles files) {
        this.files = files;
        config = new JekyllConfig(files.configuration(CONFIG_FILES));
        site = OldSite.at(urlOf(config.keys(), files), List.of(config.source()), OldSite.settingsIn(config.keys()));
        addresses = new JekyllAddresses(config, site);
        templates = new JekyllTemplates(files, addresses);
    }

    /**
     * A {@code _config.yml} alone is not enough, because GitHub Pages adds one to any repository that chooses a theme.
     * There must also be drafts, or posts with dates in their names. Jekyll skips posts without them.
     * Such posts are enough by themselves, unless they are in an export.
     */
    public static boolean isAt(SiteFiles files) {
        if (holdsPosts(files, "_posts", 0)) {
            return files.firstOf(CONFIG_FILES).isPresent() || !ExportedPosts.areIn(files);
        }
        if (files.firstOf(CONFIG_FILES).isEmpty()) {
            return false;
        }
        boolean hasOnlyDrafts = files.hasFolder("_drafts") && !files.hasFolder("_posts");
        return hasOnlyDrafts || files.namesIn("").stream().anyMatch(name -> holdsPosts(files, name + "/_posts", 0));
    }

    @Override
    public String description() {
        return "a Jekyll blog";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return !config.collectionOf(belowSource(folder) + "/").isEmpty()
                || files.hasFolder(folder + "/_posts")
                || folder.equals("_pages");
    }

    @Override
    public boolean reads(String path) {
        if (path.endsWith(".html")) {
            return isPost(path)
                    || (reasonToLeaveOut(path).isEmpty()
                            && files.text(path).orElse("").startsWith("---"));
        }
        if (SlashPaths.name(path).startsWith(".")
                || FOLDERS_WITHOUT_CONTENT.stream().anyMatch(path::startsWith)) {
            return false;
        }
        return Generator.super.reads(path) || OTHER_MARKDOWN_EXTENSIONS.stream().anyMatch(path::endsWith);
    }

    @Override
    public boolean excludes(String path) {
        return config.excludes(belowSource(path));
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!SlashPaths.isWithin(path, config.source())) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        Optional<String> reason = config.reasonToLeaveOut(belowSource(path));
        if (reason.isPresent()) {
            return reason;
        }
        if (("/" + path).contains("/_posts/")
                && Permalinks.dateIn(SlashPaths.name(path)).isEmpty()) {
            return Optional.of("have no date in their names, so Jekyll passes over them");
        }
        return Optional.empty();
    }

    @Override
    public Entry entryOf(SourceFile file) {
        boolean isPost = isPost(file.path());
        if (!isPost && !file.hasFrontMatter()) {
            return Entry.leftOut(file.path(), "have no front matter, so Jekyll makes no page of them");
        }
        if (!isPost
                && (file.keys().has("redirect_to")
                        || LISTS_POSTS.matcher(file.body()).find())) {
            return Entry.leftOut(file.path(), LeftOutReasons.LIST_OR_REDIRECT);
        }
        String path = belowSource(file.path());
        Fields keys = file.keys().withDefaults(config.defaultsFor(path));
        List<String> oldAddresses = new ArrayList<>(addresses.of(path, keys));
        for (String redirect : keys.texts("redirect_from")) {
            oldAddresses.add(site.address(redirect));
        }
        Fields keysToSend = isPost ? withDerivedKeys(file, keys) : keys;
        Entry entry = Entry.of(file.path(), isPost, keysToSend.without("permalink", "redirect_from"), oldAddresses);
        return entry.listedAt(addresses.listsOf(entry));
    }

    @Override
    public boolean makesBodyFromFrontMatter(Entry page) {
        return layoutOf(page).isPresent();
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        Entry entry = translation.entry();
        if (body.isBlank()) {
            return HtmlPosts.toMarkdown(templates.render(layoutOf(entry).orElse(""), translation));
        }
        boolean runsLiquid = Liquid.isIn(body) && !entry.keys().is("render_with_liquid", false);
        String text = runsLiquid ? templates.render(body, translation) : body;
        if (entry.path().endsWith(".html")) {
            return HtmlPosts.toMarkdown(text);
        }
        return Kramdown.toMarkdown(BlockLayout.place(text), entry.keys());
    }

    @Override
    public SmartPunctuation punctuationOf(Entry page) {
        return JekyllPunctuation.of(config);
    }

    @Override
    public boolean keepsTex(String dollars) {
        return dollars.equals("$$");
    }

    @Override
    public Optional<String> feedIdOf(Entry post, OldSite oldSite) {
        return templates.feedIdOf(post, oldSite);
    }

    /** Some sites put their whole address in {@code baseurl}, and others repeat the base at the end of {@code url}. */
    private static String urlOf(Fields config, SiteFiles files) {
        String base = config.text("baseurl").orElse("");
        if (Link.leadsElsewhere(base)) {
            return base;
        }
        String url = config.text("url")
                .or(() -> files.text("CNAME").map(host -> "https://" + host.strip()))
                .orElse("");
        return url.endsWith(base) ? url : url + "/" + SlashPaths.join(base);
    }

    private static boolean holdsPosts(SiteFiles files, String folder, int depth) {
        if (depth >= SEARCH_DEPTH) {
            return false;
        }
        for (String name : files.namesIn(folder)) {
            if (Permalinks.dateIn(name).isPresent() || holdsPosts(files, folder + "/" + name, depth + 1)) {
                return true;
            }
        }
        return false;
    }

    /**
     * Finds the layout to run for a page that has no body. An item in a collection, such as a paper or a talk, often
     * has only front matter, which its layout shows. A layout that makes a whole HTML document is not used.
     */
    private Optional<String> layoutOf(Entry page) {
        if (!config.isInCustomCollection(belowSource(page.path()))) {
            return Optional.empty();
        }
        return page.keys()
                .text("layout")
                .flatMap(name -> files.publishableText(SlashPaths.join(config.source(), "_layouts", name + ".html")))
                .map(layout -> layout.substring(Fields.bodyStart(layout)))
                .filter(layout -> layout.contains("page.") && !layout.contains("<head"));
    }

    /** Adds what Jekyll takes from a post's path: categories, a title, and a date that the server would not read. */
    private Fields withDerivedKeys(SourceFile file, Fields keys) {
        String path = belowSource(file.path());
        Fields result = keys.with("tags", JekyllAddresses.tagsOf(keys))
                .with("categories", addresses.categoriesOf(path, keys))
                .without("category");
        boolean startsWithHeading = file.body().stripLeading().startsWith("# ");
        if (!startsWithHeading) {
            result = result.withTextIfMissing("title", Optional.of(titleFromName(path)));
        }
        Optional<String> date = Permalinks.dateIn(SlashPaths.name(path));
        return result.withTextIfMissing(
                "date", date.filter(ISO_DATE.asMatchPredicate().negate()));
    }

    /** Turns {@code 2020-01-02-my-post.md} into "My Post". */
    private static String titleFromName(String path) {
        return Arrays.stream(JekyllAddresses.slugOf(path, Fields.NONE).split("-"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
    }

    private boolean isPost(String path) {
        return config.collectionOf(belowSource(path)).equals("posts");
    }

    private String belowSource(String path) {
        return SlashPaths.below(config.source(), path);
    }
}
