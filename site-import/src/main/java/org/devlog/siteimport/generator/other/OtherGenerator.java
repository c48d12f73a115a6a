package org.devlog.siteimport.generator.other;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.BareFrontMatter;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.JavaScriptValues;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.mdx.Mdx;
import org.jspecify.annotations.Nullable;

/**
 * A site whose generator Devlog does not imitate. Its code decides which files are posts and where they are served, and
 * that code is never run. So the posts are told by their folders and dates, and their addresses come from the old
 * sitemap.
 */
public final class OtherGenerator implements Generator {
    /** Matches the path of a post that is not Markdown, such as "content/a.rst". */
    private static final Pattern OTHER_MARKUP = Pattern.compile("\\.(?:rst|adoc|asciidoc|org|ipynb|qmd|svx)$");

    /** Matches {@code export const metadata = } in MDX, and the lines after it up to a blank one. */
    private static final Pattern EXPORTED_KEYS =
            Pattern.compile("(?m)^export const (?:meta|metadata|frontmatter|article|post)\\b.*+(?:\\n.++){0,200}+");

    private final SiteFiles files;
    private final KnownBy known;
    private final @Nullable PelicanSettings pelican;
    private final String contentFolder;
    private final OldSite site;
    private @Nullable Boolean hasFolderOfPosts;

    public OtherGenerator(SiteFiles files) {
        this.files = files;
        known = KnownBy.in(files).orElse(new KnownBy("", ""));
        pelican = known.is(KnownBy.PELICAN) ? new PelicanSettings(files, known.file()) : null;
        contentFolder = pelican == null ? "" : pelican.contentFolder(files);
        site = pelican == null ? siteInScript() : pelican.oldSite(contentFolder);
    }

    public static boolean isAt(SiteFiles files) {
        return KnownBy.in(files).isPresent();
    }

    @Override
    public String description() {
        return known.generator().isEmpty() ? "a site of another generator" : "a " + known.generator() + " site";
    }

    @Override
    public Optional<String> unknownConfiguration() {
        return known.file().isEmpty() ? Optional.empty() : Optional.of(known.file());
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        boolean isContent = contentFolder.isEmpty()
                ? ContentFolders.isInPosts(folder + "/")
                        || SlashPaths.name(folder).startsWith("content")
                : SlashPaths.isWithin(folder, contentFolder);
        return isContent && reasonToLeaveOut(folder + "/a.md").isEmpty();
    }

    @Override
    public boolean reads(String path) {
        if (OTHER_MARKUP.matcher(path).find()) {
            return holdsContent(SlashPaths.folder(path));
        }
        return Generator.super.reads(isMdx(path) ? SlashPaths.withoutExtension(path) + ".md" : path);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        boolean isOutside = contentFolder.isEmpty()
                ? ContentFolders.isBuiltOrCode(path) || (known.is(KnownBy.DOCUSAURUS) && ContentFolders.isManual(path))
                : !SlashPaths.isWithin(path, contentFolder);
        if (OTHER_MARKUP.matcher(path).find()) {
            return Optional.of(Entry.NOT_MARKDOWN);
        }
        if (isOutside) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        if (pelican == null && SlashPaths.name(path).startsWith("_")) {
            return Optional.of("start with an underscore, which marks a part of another page");
        }
        return Optional.empty();
    }

    @Override
    public SourceFile read(String path, String text) {
        SourceFile file = Generator.super.read(path, text);
        Matcher exported = EXPORTED_KEYS.matcher(file.body());
        if (!isMdx(path) || !exported.find()) {
            return file;
        }
        Fields keys = file.keys().withDefaults(JavaScriptValues.frontMatter(exported.group()));
        return new SourceFile(path, keys, file.body(), file.firstLine());
    }

    @Override
    public Optional<BareFrontMatter> bareFrontMatterIn(String text) {
        return pelican == null ? BareFrontMatter.certainlyIn(text) : BareFrontMatter.in(text);
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = withUsualIndexName(file.path());
        Fields keys = lacksNeededStatus(file) ? file.keys().with("status", "draft") : file.keys();
        Entry entry = Entry.of(file.path(), true, keys, addressesIn(keys)).withLanguage(new Entry.Language("", path));
        Entry.Role role = roleOf(entry);
        return role == Entry.Role.LEFT_OUT
                ? entry.inDoubt()
                : entry.withRole(role).keepingStoredAddresses();
    }

    @Override
    public boolean hidesByDefault(String path, String text) {
        try {
            return lacksNeededStatus(read(path, text));
        } catch (Failure.Unreadable broken) {
            return false;
        }
    }

    private boolean lacksNeededStatus(SourceFile file) {
        return pelican != null
                && pelican.hidesByDefault()
                && file.keys().text("status", "draft").isEmpty();
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        Entry entry = translation.entry();
        if (pelican != null) {
            return new PelicanLinks(contentFolder, entry).rewrite(body);
        }
        return isMdx(entry.path()) || known.is(KnownBy.DOCUSAURUS) ? Mdx.toMarkdown(body, translation) : body;
    }

    @Override
    public boolean keepsTex(String dollars) {
        return true;
    }

    /** A site that has a folder of posts also dates other things, such as jobs and projects. */
    private Entry.Role roleOf(Entry entry) {
        String path = entry.language().commonPath();
        boolean hasTitle = entry.keys().text("title").isPresent();
        if (entry.keys().text("type").orElse("").equalsIgnoreCase("page")) {
            return Entry.Role.PAGE;
        }
        if (pelican != null && hasTitle) {
            return ContentFolders.isInPages(path) ? Entry.Role.PAGE : Entry.Role.POST;
        }
        if (entry.isDated()) {
            return ContentFolders.isInPosts(path) || !hasFolderOfPosts() ? Entry.Role.POST : Entry.Role.LEFT_OUT;
        }
        return roleOfUndated(path, hasTitle);
    }

    private static Entry.Role roleOfUndated(String path, boolean hasTitle) {
        if (ContentFolders.isIndexOfFolder(path)) {
            return Entry.Role.LEFT_OUT;
        }
        if (ContentFolders.isInPosts(path)) {
            return Entry.Role.POST;
        }
        boolean isPage = ContentFolders.isInPages(path) || (hasTitle && Entry.isPageName(SlashPaths.pageName(path)));
        return isPage ? Entry.Role.PAGE : Entry.Role.LEFT_OUT;
    }

    private boolean hasFolderOfPosts() {
        if (hasFolderOfPosts == null) {
            hasFolderOfPosts = files.all().stream()
                    .filter(path -> FileName.isMarkdown(path) || isMdx(path))
                    .anyMatch(path -> ContentFolders.isMostlyForPosts(path)
                            && reads(path)
                            && reasonToLeaveOut(path).isEmpty());
        }
        return hasFolderOfPosts;
    }

    /** Next.js and SvelteKit name a folder's own file "page.mdx" and "+page.md". */
    private static String withUsualIndexName(String path) {
        boolean isIndex = List.of("page", "+page").contains(SlashPaths.stem(path));
        return isIndex ? SlashPaths.join(SlashPaths.folder(path), "index.md") : path;
    }

    /** Only an address that the file spells out is known. */
    private List<String> addressesIn(Fields keys) {
        Stream<String> whole = Stream.of("path", "permalink", "url")
                .flatMap(key -> keys.text(key).stream())
                .filter(address -> address.startsWith("/") && !Link.leadsElsewhere(address))
                .map(SitePath::decode);
        return Stream.concat(whole, keys.text("save_as").map(site::address).stream())
                .toList();
    }

    private OldSite siteInScript() {
        String script = known.isScript() ? files.text(known.file()).orElse("") : "";
        Optional<String> url = JavaScriptValues.stringNamed(script, known.is(KnownBy.DOCUSAURUS) ? "url" : "siteUrl");
        Fields about = Fields.NONE
                .withTextIfMissing("title", JavaScriptValues.stringNamed(script, "title"))
                .withTextIfMissing("description", JavaScriptValues.stringNamed(script, "(?:description|tagline)"));
        return OldSite.at(
                url.filter(Link::leadsElsewhere).orElse(""),
                List.of("public", "static", ""),
                url.isPresent() ? about : Fields.NONE);
    }

    private static boolean isMdx(String path) {
        return path.endsWith(".mdx");
    }
}
