package org.devlog.siteimport.generator.hexo;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostPaths;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Permalinks;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;
import org.jspecify.annotations.Nullable;

/** A Hexo blog. */
public final class Hexo implements Generator {
    private static final String CONFIG_FILE = "_config.yml";

    // Front matter (group 1) without its opening line, which Hexo allows:
    //   title: Locks
    //   ---
    private static final Pattern UNOPENED_FRONT_MATTER =
            Pattern.compile("\\A(\\w+:.*\\n(?:.*\\n){0,60}?)-{3,} *(?:\\n|\\z)");

    // source:, at the start of a line.
    private static final Pattern JEKYLL_SOURCE_SETTING = Pattern.compile("(?m)^source:");

    // _posts/ or _drafts/, at the start of a path.
    private static final Pattern POSTS_FOLDER = Pattern.compile("^_(?:posts|drafts)/");

    private final Fields config;
    private final OldSite site;
    private final String sourceFolder;
    private final HexoAddresses addresses;

    public Hexo(SiteFiles files) {
        config = files.configuration(CONFIG_FILE);
        sourceFolder = SlashPaths.join(config.text("source_dir").orElse("source"));
        site = OldSite.at(urlOf(config), List.of(sourceFolder), OldSite.settingsIn(config));
        addresses = new HexoAddresses(config, site);
    }

    /** Octopress, which is built on Jekyll, has {@code source/_posts} too. Its configuration has a "source" key. */
    public static boolean isAt(SiteFiles files) {
        if (!files.has(CONFIG_FILE)) {
            return false;
        }
        if (files.text("package.json").orElse("").contains("\"hexo\"")) {
            return true;
        }
        return files.hasFolder("source/_posts")
                && !JEKYLL_SOURCE_SETTING
                        .matcher(files.text(CONFIG_FILE).orElse(""))
                        .find();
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
        return SlashPaths.isWithin(folder, sourceFolder);
    }

    @Override
    public boolean reads(String path) {
        return Generator.super.reads(path) && PostPaths.isSearched(SlashPaths.firstSegment(path), true);
    }

    @Override
    public boolean excludes(String path) {
        String inSource = SlashPaths.below(sourceFolder, path);
        return isListedUnder("exclude", inSource) || isListedUnder("ignore", inSource);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!holdsContent(path)) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        return excludes(path) || isSkipped(SlashPaths.below(sourceFolder, path))
                ? Optional.of("are not rendered by Hexo")
                : Optional.empty();
    }

    @Override
    public SourceFile read(String path, String text) {
        Matcher frontMatter = UNOPENED_FRONT_MATTER.matcher(text);
        if (!frontMatter.lookingAt()) {
            return SourceFile.of(path, text);
        }
        return SourceFile.of(path, Fields.ofConfiguration(".yml", frontMatter.group(1)), text, frontMatter.end());
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = SlashPaths.withoutExtension(SlashPaths.below(sourceFolder, file.path()));
        boolean isPost = POSTS_FOLDER.matcher(path).find();
        Fields keys = file.keys().with("categories", categoriesOf(file.keys()));
        Optional<String> address = addresses.of(path, isPost, keys);
        return Entry.of(
                        file.path(),
                        isPost,
                        keys.without("permalink"),
                        address.stream().toList())
                .listedAt(addresses.listsOf(keys));
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        Prose prose = Prose.ofFencesAndSpans(withConfiguredLineBreaks(body));
        if (!translation.entry().keys().is("disableNunjucks", true)) {
            String codeFolder = sourceFolder + "/" + config.text("code_dir").orElse("downloads/code");
            HexoTags tags = new HexoTags(translation, codeFolder);
            Shortcodes shortcodes = new Shortcodes(translation, tags::builtIn).withCodeRestorer(prose::restored);
            prose.rewrite(text -> shortcodes.expand(text, TemplateTag.ofLiquid(text)));
        }
        return BlockLayout.place(prose.markdown());
    }

    @Override
    public String anchorOf(String heading) {
        return Permalinks.hyphenated(heading);
    }

    /** A post keeps its images in a folder that has the same name as the post. */
    @Override
    public String resourcesOf(Entry post) {
        return post.role() == Entry.Role.POST
                ? SlashPaths.withoutExtension(post.path())
                : SlashPaths.folder(post.path());
    }

    /** The site's base is the path in {@code url}. If that has no path, the base is {@code root}. */
    private static String urlOf(Fields config) {
        OldSite url = OldSite.at(config.text("url").orElse(""), List.of(), Fields.NONE);
        return url.origin() + (url.base().isEmpty() ? config.text("root").orElse("") : url.base());
    }

    /** Hexo skips names that start with an underscore, except for the folders of posts and drafts. */
    private boolean isSkipped(String path) {
        String belowPosts = POSTS_FOLDER.matcher(path).replaceFirst("");
        return ("/" + belowPosts).contains("/_") || isListedUnder("skip_render", path);
    }

    private boolean isListedUnder(String key, String path) {
        return config.texts(key).stream().anyMatch(glob -> SlashPaths.matchesGlob(glob, path));
    }

    /** By default Hexo shows each line end as a break. A line that ends with a tag gets no break. */
    private String withConfiguredLineBreaks(String body) {
        if (config.is("marked.breaks", false) || config.is("markdown.render.breaks", false)) {
            return body;
        }
        return Prose.withHardBreaks(body).replace("%}  \n", "%}\n");
    }

    /** A category may itself be a list, from the widest category to the narrowest. */
    private static List<String> categoriesOf(Fields keys) {
        return Stream.of("categories", "category")
                .flatMap(name -> flatten(keys.toMap().get(name)))
                .toList();
    }

    private static Stream<String> flatten(@Nullable Object value) {
        if (value instanceof List<?> items) {
            return items.stream().flatMap(Hexo::flatten);
        }
        return value == null ? Stream.empty() : Stream.of(value.toString());
    }
}
