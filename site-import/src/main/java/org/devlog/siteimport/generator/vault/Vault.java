package org.devlog.siteimport.generator.vault;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.FileName;
import org.devlog.domain.post.Tag;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.postfile.PostFileReader;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Scripts;
import org.devlog.siteimport.site.SiteFiles;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.jspecify.annotations.Nullable;

/** An Obsidian vault, or a Quartz site, whose content is one. */
public final class Vault implements Generator {
    private static final String[] QUARTZ = {"quartz.config.ts", "quartz.config.yaml"};
    private static final Pattern CHOSEN = Pattern.compile("(?im)^(?:dg-)?publish: *[\"']?true");
    private static final Pattern INLINE_TAG =
            Pattern.compile("(?<!\\S)#(?![0-9a-fA-F]{3,8}\\b)(\\p{L}[\\p{L}\\p{N}_/-]*+)");

    private final SiteFiles files;
    private final boolean quartz;
    private final String content;
    private final List<String> ignored;
    private final OldSite site;
    private final String config;
    private final boolean breaksLines;
    private @Nullable Boolean onlyChosen;
    private @Nullable Map<String, List<String>> filesByName;

    public Vault(SiteFiles files) {
        this.files = files;
        quartz = files.firstOf(QUARTZ).isPresent();
        content = quartz ? "content" : "";
        config = Scripts.withoutComments(
                files.firstOf(QUARTZ).flatMap(files::text).orElse(""));
        String settings = Paths.join(content, ".obsidian");
        breaksLines = quartz
                ? config.contains("HardLineBreaks(")
                : !files.text(settings + "/app.json").orElse("").matches("(?s).*\"strictLineBreaks\": *true.*");
        ignored = Stream.of(
                        Scripts.texts(config, "ignorePatterns"),
                        Scripts.texts(files.text(settings + "/app.json").orElse(""), "userIgnoreFilters"),
                        Scripts.text(files.text(settings + "/templates.json").orElse(""), "folder").stream()
                                .toList(),
                        Scripts.text(
                                        files.text(settings + "/plugins/templater-obsidian/data.json")
                                                .orElse(""),
                                        "templates_folder")
                                .stream()
                                .toList(),
                        List.of("**/*.excalidraw.md"))
                .flatMap(List::stream)
                .filter(glob -> !Paths.join(glob).isEmpty())
                .toList();
        site = OldSite.at(
                Scripts.text(config, "baseUrl").map(host -> "https://" + host).orElse(""),
                List.of(content),
                Fields.NONE
                        .orElse("title", Scripts.text(config, "pageTitle"))
                        .orElse("language", Scripts.text(config, "locale")));
    }

    public static boolean isAt(SiteFiles files) {
        return files.hasFolder(".obsidian") || files.firstOf(QUARTZ).isPresent();
    }

    @Override
    public String description() {
        return quartz ? "a Quartz site" : "an Obsidian vault";
    }

    @Override
    public OldSite oldSite() {
        return site;
    }

    @Override
    public boolean holdsContent(String folder) {
        return Paths.isWithin(folder, content);
    }

    @Override
    public Optional<String> leavesOut(String path) {
        return !holdsContent(path)
                ? Optional.of(Entry.OUTSIDE_CONTENT)
                : Optional.of("are templates, or ignored by the vault's settings")
                        .filter(any ->
                                ignored.stream().anyMatch(glob -> Paths.matches(glob, Paths.below(content, path))));
    }

    @Override
    public Entry entryOf(SourceFile file) {
        String path = Paths.withoutExtension(Paths.below(content, file.path()));
        Fields keys = file.keys();
        if (publishesOnlyChosen() && !keys.is("publish", true) && !keys.is("dg-publish", true)) {
            return Entry.leftOut(file.path(), "lack \"publish: true\", which the vault's other notes have");
        }
        if (quartz && path.matches("(?:[^/]+/)?index|tags/.*")) {
            return Entry.leftOut(file.path(), "describe a section or a tag");
        }
        List<String> addresses = Stream.concat(Stream.of(path).filter(any -> quartz), keys.text("permalink").stream())
                .map(own -> site.address(slugOf(own)))
                .toList();
        return Entry.of(
                        file.path(),
                        true,
                        withTags(keys, file.body())
                                .without("permalink")
                                .orElse(
                                        "date",
                                        keys.text("created", "date created").filter(any -> !keys.has("published"))),
                        addresses)
                .listedAt(Stream.of("", Paths.folder(path))
                        .filter(any -> quartz)
                        .map(folder -> site.address(slugOf(folder))));
    }

    @Override
    public String translate(String body, Translation translation) {
        if (filesByName == null) {
            filesByName =
                    files.allWithin(content).collect(Collectors.groupingBy(path -> SiteIndex.folded(Paths.name(path))));
        }
        return new ObsidianSyntax(translation, filesByName).toMarkdown(breaksLines ? Prose.withHardBreaks(body) : body);
    }

    @Override
    public boolean keepsTex(String dollars) {
        return true;
    }

    /** Where any note says that it is to be published, the rest are private. */
    private boolean publishesOnlyChosen() {
        if (onlyChosen == null) {
            onlyChosen = quartz
                    ? config.contains("ExplicitPublish(")
                    : files.all().stream()
                            .filter(path ->
                                    FileName.isMarkdown(path) && leavesOut(path).isEmpty())
                            .flatMap(path -> files.text(path).stream())
                            .anyMatch(text -> text.startsWith("---")
                                    && CHOSEN.matcher(text.split("\n---", 2)[0]).find());
        }
        return onlyChosen;
    }

    /** Tags may be in the text, and a category may be a link to its note. */
    private static Fields withTags(Fields keys, String body) {
        List<String> inText = new ArrayList<>();
        if (INLINE_TAG.matcher(body).find()) {
            Prose.of(body).withoutFormulas().replace(INLINE_TAG, tag -> String.valueOf(inText.add(tag.group(1))));
        }
        Stream<String> named = PostFileReader.TAG_KEYS.stream()
                .flatMap(name -> keys.texts(name).stream())
                .map(tag -> tag.replaceAll("^#|\\[\\[(?:.*[|/])?|]]", ""));
        return keys.without("tag", "categories", "category")
                .with(
                        "tags",
                        Stream.concat(named, inText.stream())
                                .distinct()
                                .limit(Tag.MOST_ON_A_POST)
                                .toList());
    }

    private static String slugOf(String path) {
        return path.replaceAll("\\s", "-")
                .replace("&", "-and-")
                .replace("%", "-percent")
                .replaceAll("[?#]", "");
    }
}
