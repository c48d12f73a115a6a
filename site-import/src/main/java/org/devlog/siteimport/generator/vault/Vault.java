package org.devlog.siteimport.generator.vault;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.node.Heading;
import org.devlog.domain.Failure;
import org.devlog.domain.address.FileName;
import org.devlog.domain.post.Tag;
import org.devlog.format.drafts.PublishMarks;
import org.devlog.format.drafts.StrayHeader;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.markdown.syntax.Nodes;
import org.devlog.format.markdown.syntax.SourceTree;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.siteimport.generator.LeftOutReasons;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.jspecify.annotations.Nullable;

/** An Obsidian vault, or a Quartz site, whose content folder is a vault. */
public final class Vault implements Generator {
    // publish: true or dg-publish: "true", at the start of a line.
    private static final Pattern PUBLISH_FLAG =
            Pattern.compile("(?im)^[ \\t]{0,8}[\"']?(?:dg-)?publish[\"']? *[:=] *[\"']?(?:true|yes|on)");

    // A tag in a note's text, such as #fiction/space, but not a colour such as #ffcc00
    private static final Pattern INLINE_TAG =
            Pattern.compile("(?<!\\S)#(?![0-9a-fA-F]{3,8}\\b)(\\p{L}[\\p{L}\\p{N}_/-]*+)");

    // What surrounds a tag's name in front matter: # in #books, or [[lists/ and ]] in [[lists/Books]]
    private static final Pattern TAG_MARKUP = Pattern.compile("^#|\\[\\[(?:[^\\[|/]*+[|/])*+|]]");

    // A note that Quartz shows above a list: index, books/index or tags/fiction
    private static final Pattern QUARTZ_LIST_PAGE = Pattern.compile("(?:[^/]+/)?index|tags/.*");

    // One space or tab, as in "My Note".
    private static final Pattern SPACE = Pattern.compile("\\s");

    /** The properties that name a note's picture. */
    private static final List<String> COVER_KEYS =
            List.of("cover", "image", "cover_image", "coverImage", "featured_image", "banner", "thumbnail", "og_image");

    private final SiteFiles files;
    private final VaultConfig config;
    private final OldSite site;
    private @Nullable Boolean requiresPublishFlag;
    private @Nullable Map<String, List<String>> filesByName;

    public Vault(SiteFiles files) {
        this.files = files;
        config = VaultConfig.of(files);
        site = config.oldSite();
    }

    public static boolean isAt(SiteFiles files) {
        return VaultConfig.isIn(files);
    }

    @Override
    public String description() {
        return config.isQuartz() ? "a Quartz site" : "an Obsidian vault";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return SlashPaths.isWithin(folder, config.contentFolder());
    }

    @Override
    public boolean excludes(String path) {
        return config.quartzIgnores(path);
    }

    @Override
    public Optional<String> reasonToLeaveOut(String path) {
        if (!holdsContent(path)) {
            return Optional.of(Entry.OUTSIDE_CONTENT);
        }
        if (config.ignores(path)) {
            return Optional.of("are templates, or ignored by the vault's settings");
        }
        return Optional.empty();
    }

    @Override
    public Entry entryOf(SourceFile file) {
        Fields keys = file.keys();
        if (requiresPublishFlag() && !PublishMarks.isIn(keys)) {
            return Entry.leftOut(file.path(), Entry.NOT_CHOSEN);
        }
        String path = SlashPaths.withoutExtension(SlashPaths.below(config.contentFolder(), file.path()));
        if (config.isQuartz() && QUARTZ_LIST_PAGE.matcher(path).matches()) {
            return Entry.leftOut(file.path(), LeftOutReasons.SECTION_OR_TAG);
        }
        List<String> addresses = new ArrayList<>();
        List<String> lists = List.of();
        if (config.isQuartz()) {
            addresses.add(addressOf(path));
            lists = List.of(addressOf(""), addressOf(SlashPaths.folder(path)));
        }
        keys.text("permalink").map(this::addressOf).ifPresent(addresses::add);
        return Entry.of(file.path(), true, keysToSend(file), addresses).listedAt(lists.stream());
    }

    @Override
    public String translate(String body, TranslationContext translation) {
        return syntaxOf(translation).toMarkdown(config.breaksLines() ? Prose.withHardBreaks(body) : body);
    }

    /** Obsidian writes a property that names a picture as a link, such as {@code cover: "[[a.png]]"}. */
    public Fields translateKeys(TranslationContext translation) {
        Fields keys = translation.entry().keys();
        for (String name : COVER_KEYS) {
            Optional<String> picture =
                    keys.text(name).flatMap(value -> syntaxOf(translation).attachmentIn(value));
            if (picture.isPresent()) {
                keys = keys.with(name, picture.get());
            }
        }
        return keys;
    }

    @Override
    public boolean keepsTex(String dollars) {
        return true;
    }

    private ObsidianSyntax syntaxOf(TranslationContext translation) {
        if (filesByName == null) {
            filesByName = files.allWithin(config.contentFolder())
                    .collect(Collectors.groupingBy(path -> SiteIndex.normalisedName(SlashPaths.name(path))));
        }
        return new ObsidianSyntax(translation, new LinkResolver(translation, filesByName));
    }

    /** In a plain vault, if any note has {@code publish: true}, the notes without it are private. */
    private boolean requiresPublishFlag() {
        if (requiresPublishFlag == null) {
            requiresPublishFlag = config.isQuartz() ? config.usesExplicitPublish() : anyNoteHasPublishFlag();
        }
        return requiresPublishFlag;
    }

    private boolean anyNoteHasPublishFlag() {
        return files.all().stream()
                .filter(path ->
                        FileName.isMarkdown(path) && reasonToLeaveOut(path).isEmpty())
                .flatMap(path -> files.text(path).stream())
                .anyMatch(Vault::hasPublishFlag);
    }

    /** Searches the header as text, so that a note whose front matter is broken or in the wrong place counts too. */
    private static boolean hasPublishFlag(String text) {
        int headerEnd;
        try {
            headerEnd = Fields.bodyStart(text);
        } catch (Failure.Unreadable neverClosed) {
            headerEnd = text.length();
        }
        if (headerEnd == 0 && StrayHeader.in(text, 1).isPresent()) {
            headerEnd = text.length();
        }
        return PUBLISH_FLAG.matcher(text).region(0, headerEnd).find();
    }

    private static Fields keysToSend(SourceFile file) {
        Fields keys = file.keys();
        Fields result =
                keys.without("tag", "categories", "category", "permalink").with("tags", tagsOf(file));
        if (!keys.has("title") && hasSeveralTopHeadings(file.body())) {
            result = result.with("title", SlashPaths.pageName(file.path()));
        }
        return keys.has("published") ? result : result.withTextIfMissing("date", keys.text("created", "date created"));
    }

    /** One level-one heading can be a note's title. Several are its sections, and the file's name is the title. */
    private static boolean hasSeveralTopHeadings(String body) {
        return Nodes.children(SourceTree.parse(body))
                        .filter(node -> node instanceof Heading heading && heading.getLevel() == 1)
                        .count()
                > 1;
    }

    /** Tags come from the front matter, where a category may be a link to its note, and from the text. */
    private static List<String> tagsOf(SourceFile file) {
        List<String> tags = new ArrayList<>();
        for (String key : PostFileReader.TAG_KEYS) {
            for (String tag : file.keys().texts(key)) {
                tags.add(TAG_MARKUP.matcher(tag).replaceAll(""));
            }
        }
        if (INLINE_TAG.matcher(file.body()).find()) {
            // Prose skips code and formulas. The text that it returns is not needed.
            Prose.of(file.body()).setFormulasAside().replace(INLINE_TAG, tag -> {
                tags.add(tag.group(1));
                return tag.group();
            });
        }
        return tags.stream().distinct().limit(Tag.LIMIT_PER_POST).toList();
    }

    /** Spells a path as Quartz does: "A & B" becomes "A--and--B". */
    private String addressOf(String path) {
        return site.address(SPACE.matcher(path)
                .replaceAll("-")
                .replace("&", "-and-")
                .replace("%", "-percent")
                .replace("?", "")
                .replace("#", ""));
    }
}
