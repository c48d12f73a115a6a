package org.devlog.siteimport.generator.jekyll;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.html.HtmlPosts;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jspecify.annotations.Nullable;

/** A Jekyll blog. */
public final class Jekyll implements Generator {
    private static final Pattern FEED_ID = Pattern.compile("(?s)<guid[^>]*>(.*?)</guid>|<entry.*?<id>(.*?)</id>");
    private static final Pattern LISTS_POSTS =
            Pattern.compile("(?:\\bin|=) (?:site\\.(?:posts|tags|categories)|paginator)");
    private static final List<String> FEED_FILES = List.of(
            "feed.xml",
            "atom.xml",
            "rss.xml",
            "index.xml",
            "feed/index.xml",
            "assets/feed.xml",
            "feed.rss",
            "feed.atom");

    private final SiteFiles files;
    private final JekyllConfig config;
    private final OldSite site;
    private final JekyllAddresses addresses;
    private @Nullable JekyllTemplates templates;

    public Jekyll(SiteFiles files) {
        this.files = files;
        config = new JekyllConfig(files.configuration("_config.yml", "_config.yaml", "_config.toml"));
        String url = config.keys()
                .text("url")
                .or(() -> files.text("CNAME").map(host -> "https://" + host.strip()))
                .orElse("");
        String base = config.keys().text("baseurl").orElse("");
        site = OldSite.at(
                Link.leadsElsewhere(base) ? base : url + (url.endsWith(base) ? "" : "/" + Paths.join(base)),
                List.of(config.source()),
                OldSite.aboutIn(config.keys()));
        addresses = new JekyllAddresses(config, site);
    }

    /** A repository that has only a {@code _config.yml}, as GitHub Pages makes for its theme, is a folder of notes. So is one whose posts Jekyll would all pass over. */
    public static boolean isAt(SiteFiles files) {
        boolean configured =
                files.firstOf("_config.yml", "_config.yaml", "_config.toml").isPresent();
        return holdsPosts(files, "_posts", 0)
                || (configured
                        && (files.namesIn("").stream().anyMatch(name -> holdsPosts(files, name + "/_posts", 0))
                                || (files.hasFolder("_drafts") && !files.hasFolder("_posts"))));
    }

    private static boolean holdsPosts(SiteFiles files, String folder, int depth) {
        return depth < 4
                && files.namesIn(folder).stream()
                        .anyMatch(name -> Permalinks.dateIn(name).isPresent()
                                || holdsPosts(files, folder + "/" + name, depth + 1));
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
        return !config.collectionOf(below(folder) + "/").isEmpty()
                || files.hasFolder(folder + "/_posts")
                || folder.equals("_pages");
    }

    @Override
    public boolean reads(String path) {
        if (path.endsWith(".html")) {
            return config.collectionOf(below(path)).equals("posts")
                    || (leavesOut(path).isEmpty()
                            && files.text(path)
                                    .filter(text -> text.startsWith("---"))
                                    .isPresent());
        }
        return !Paths.name(path).startsWith(".")
                && !path.matches("(?:_site|_includes|_layouts)/.*")
                && (Generator.super.reads(path) || path.matches(".*\\.(?:mkdn?|mdown|mkdown)"));
    }

    @Override
    public Optional<String> leavesOut(String path) {
        boolean undated = ("/" + path).contains("/_posts/")
                && Permalinks.dateIn(Paths.name(path)).isEmpty();
        return !Paths.isWithin(path, config.source())
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : config.leavesOut(below(path))
                        .or(() -> Optional.of("have no date in their names, so Jekyll passes over them")
                                .filter(any -> undated));
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = below(file.path());
        boolean isPost = config.collectionOf(path).equals("posts");
        if (!isPost
                && (!file.hasFrontMatter()
                        || file.keys().has("redirect_to")
                        || LISTS_POSTS.matcher(file.body()).find())) {
            return Entry.leftOut(
                    file.path(),
                    file.hasFrontMatter()
                            ? "only list posts or lead elsewhere"
                            : "have no front matter, so Jekyll makes no page of them");
        }
        Fields keys = file.keys().over(config.defaultsFor(path));
        List<String> all = Stream.concat(
                        addresses.of(path, keys).stream(),
                        keys.texts("redirect_from").stream().map(site::address))
                .toList();
        Entry entry = Entry.of(
                file.path(), isPost, (isPost ? asPost(file, keys) : keys).without("permalink", "redirect_from"), all);
        return entry.listedAt(listsOf(entry));
    }

    @Override
    public boolean fillsEmpty(Entry page) {
        return layoutOf(page).isPresent();
    }

    @Override
    public String translate(String body, Translation translation) {
        if (body.isBlank()) {
            return HtmlPosts.toMarkdown(
                    templates().render(layoutOf(translation.entry()).orElse(""), translation));
        }
        String text = Liquid.isIn(body) && !translation.entry().keys().is("render_with_liquid", false)
                ? templates().render(body, translation)
                : body;
        return translation.entry().path().endsWith(".html")
                ? HtmlPosts.toMarkdown(text)
                : Kramdown.toMarkdown(
                        Markup.placeBlocks(text), translation.entry().keys());
    }

    @Override
    public boolean keepsTex(String dollars) {
        return dollars.equals("$$");
    }

    /** The blog's own feed template says how it made ids. The usual plugin takes a post's address without its ending. */
    @Override
    public Optional<String> feedIdOf(Entry post, OldSite where) {
        Optional<String> template = FEED_FILES.stream()
                .flatMap(name -> files.text(Paths.join(config.source(), name)).stream())
                .flatMap(feed -> FEED_ID.matcher(feed).results())
                .map(id -> requireNonNullElse(id.group(1), id.group(2)))
                .findFirst();
        return template.isPresent()
                ? templates().feedId(template.get(), post)
                : where.urlOf(where.address(templates().idOf(post)));
    }

    /** The items of a collection, such as papers or talks, often say all in their front matter, and their layout shows it. */
    private Optional<String> layoutOf(Entry page) {
        return page.keys()
                .text("layout")
                .filter(any -> !config.collectionOf(below(page.path())).matches("|posts|tabs"))
                .flatMap(name -> files.textToShow(Paths.join(config.source(), "_layouts", name + ".html")))
                .map(layout -> layout.substring(Fields.bodyStart(layout)))
                .filter(layout -> layout.contains("page.") && !layout.contains("<head"));
    }

    private Fields asPost(SourceFile file, Fields keys) {
        String path = below(file.path());
        String named = Arrays.stream(JekyllAddresses.slugOf(path, Fields.NONE).split("-"))
                .filter(word -> !word.isEmpty())
                .map(word -> word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1))
                .collect(Collectors.joining(" "));
        return keys.with("tags", JekyllAddresses.words(keys, "tags"))
                .with("categories", addresses.categoriesOf(path, keys))
                .without("category")
                .orElse(
                        "title",
                        Optional.of(named)
                                .filter(any -> !file.body().stripLeading().startsWith("# ")))
                .orElse(
                        "date",
                        Permalinks.dateIn(Paths.name(path)).filter(day -> !day.matches("\\d{4}-\\d\\d-\\d\\d")));
    }

    private Stream<String> listsOf(Entry post) {
        Stream<String> archives = Stream.of("tag", "category")
                .flatMap(kind -> config.keys().text("jekyll-archives.permalinks." + kind).stream()
                        .flatMap(pattern -> post.keys().texts(kind.equals("tag") ? "tags" : "categories").stream()
                                .map(name -> pattern.replace(":name", JekyllAddresses.slugified(name)))));
        return Stream.of(archives, config.keys().text("feed.path").stream(), Stream.of(""))
                .flatMap(all -> all)
                .map(site::address);
    }

    private JekyllTemplates templates() {
        if (templates == null) {
            templates = new JekyllTemplates(files, addresses);
        }
        return templates;
    }

    private String below(String path) {
        return Paths.below(config.source(), path);
    }
}
