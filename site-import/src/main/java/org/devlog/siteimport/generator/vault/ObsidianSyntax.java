package org.devlog.siteimport.generator.vault;

import static java.util.Objects.requireNonNullElse;

import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.domain.link.Link;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.text.Html;
import org.devlog.siteimport.generator.Affixes;
import org.devlog.siteimport.generator.LinkTarget;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.markdown.Addresses;
import org.devlog.siteimport.syntax.markdown.Fences;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Turns Obsidian's links, embeds, highlights, comments and bases into our Markdown. */
record ObsidianSyntax(TranslationContext translation, LinkResolver resolver) {
    // %%private%%. A comment that is not closed runs to the end of the note.
    private static final Pattern COMMENT = Pattern.compile("(?s)%%.*?(?:%%|\\z)");

    // ![[My Note#Heading|label]], whose groups are !, My Note, #Heading and label. In a table the bar is written \|.
    private static final Pattern WIKILINK =
            Pattern.compile("(!?)\\[\\[([^\\[\\]|#\\n]*?)(#[^\\[\\]|\\n]*?)?(?:\\\\?\\|([^\\[\\]\\n]*))?]]");

    // The id at the end of a block: " ^key" in "Some text. ^key"
    private static final Pattern BLOCK_ID = Pattern.compile("(?m)(?:^| )\\^([A-Za-z0-9-]+) *$");

    /** The languages of code blocks that are queries. */
    private static final Set<String> QUERIES = Set.of("dataview", "dataviewjs", "query", "tasks");

    // files/chart.png
    private static final Pattern PICTURE = Pattern.compile("(?i).*\\.(?:jpe?g|png|gif|webp|avif|svg|heic)");

    // A picture's label that gives a size: 200, 200x100 or A chart|200. The groups are the alt text and the width.
    private static final Pattern LABEL_WITH_SIZE = Pattern.compile("(?:(.*)\\|)? *(\\d+)(?:x\\d+)?");

    /**
     * The parts of a link such as {@code ![[name#fragment|label]]}. A part that is missing is empty.
     *
     * @param typed the whole link, for warnings
     * @param fragment a heading or a block's id, with the "#" before it
     */
    private record Wikilink(String typed, boolean isEmbed, String name, String fragment, String label) {
        static Wikilink of(MatchResult link) {
            return new Wikilink(
                    link.group(),
                    !link.group(1).isEmpty(),
                    link.group(2).strip(),
                    requireNonNullElse(link.group(3), ""),
                    requireNonNullElse(link.group(4), "").strip());
        }

        String labelOr(String defaultText) {
            return label.isEmpty() ? Markup.escaped(defaultText) : label;
        }
    }

    String toMarkdown(String body) {
        for (Fences.Fence fence : Fences.in(body)) {
            if (QUERIES.contains(fence.language())) {
                translation.warn(fence.opening(), "is a query that only Obsidian can run, so it shows as code.");
            }
        }
        String withoutComments = Prose.of(body)
                .setFormulasAside()
                .replace(COMMENT, comment -> "")
                .withSpacesEncodedInLinks()
                .markdown();
        return Prose.of(Addresses.rewrite(withoutComments, address -> addressFor(address.typed())))
                .setFormulasAside()
                .replace(WIKILINK, link -> wikilink(Wikilink.of(link)))
                .withHighlights()
                .replace(BLOCK_ID, id -> " <span id=\"" + id.group(1) + "\"></span>")
                .keepingTagsInParagraphs()
                .rewriteCode(this::tableIfBase)
                .markdown();
    }

    /** Returns the address of the file that a property such as {@code cover: "[[a.png]]"} names. */
    Optional<String> attachmentIn(String property) {
        Matcher link = WIKILINK.matcher(property.strip());
        return link.matches() ? resolver.findAttachment(Wikilink.of(link).name()) : Optional.empty();
    }

    private String tableIfBase(String code) {
        return Fences.only(code)
                .filter(fence -> fence.language().equals("base") && code.startsWith("```"))
                .map(base -> new BaseView(translation, base.opening(), resolver).toMarkdown(base.code(), ""))
                .orElse(code);
    }

    /** Like a wikilink, a Markdown link may leave out the folder and the extension. */
    private String addressFor(String typed) {
        if (typed.startsWith("#") || Link.leadsElsewhere(typed)) {
            return typed;
        }
        LinkTarget target = LinkTarget.parse(typed);
        String name = SitePath.decode(target.path());
        Optional<Entry> note = resolver.findNote(name);
        if (note.isPresent()) {
            return translation.linkTo(note.get()) + anchorOf(SitePath.decode(target.fragment()));
        }
        return resolver.findAttachment(name)
                .map(address -> address + target.fragment())
                .orElse(typed);
    }

    private String wikilink(Wikilink link) {
        if (link.isEmbed() && link.name().endsWith(".base")) {
            String viewName = Affixes.withoutPrefix(link.fragment(), "#").strip();
            return new BaseView(translation, link.typed(), resolver)
                    .toMarkdown(resolver.readBase(link.name()), viewName);
        }
        Optional<Entry> note = resolver.findNote(link.name());
        if (note.isPresent() || link.name().isEmpty()) {
            return linkToNote(link, note.map(translation::linkTo).orElse(""));
        }
        Optional<String> attachment = resolver.findAttachment(link.name());
        // A picture that is missing from the vault is still written as a picture.
        if (attachment.isPresent() || PICTURE.matcher(link.name()).matches()) {
            return linkToAttachment(link, attachment.orElse(link.name()));
        }
        translation.warn(link.typed(), "names no note that is published, so it shows as plain words.");
        return link.labelOr(defaultTextOf(link));
    }

    /** An embedded note stays a link, since it may be a draft, or become one. */
    private String linkToNote(Wikilink link, String address) {
        if (link.isEmbed()) {
            translation.warn(link.typed(), "shows as a link, and not as the note's text.");
        }
        return Markup.link(link.labelOr(defaultTextOf(link)), address + anchorOf(link.fragment()));
    }

    private static String linkToAttachment(Wikilink link, String address) {
        if (!link.isEmbed()) {
            return Markup.link(link.labelOr(SlashPaths.name(link.name())), address);
        }
        Matcher size = LABEL_WITH_SIZE.matcher(link.label());
        if (!size.matches() || !PICTURE.matcher(address).matches()) {
            return Markup.image(link.label(), address);
        }
        String alt = Html.escape(requireNonNullElse(size.group(1), ""));
        return "<img src=\"" + Markup.destination(address) + "\" alt=\"" + alt + "\" width=\"" + size.group(2) + "\">";
    }

    /** Returns "My Note › Heading" for a link that has no label. A block's id is not shown. */
    private static String defaultTextOf(Wikilink link) {
        String heading = link.fragment().contains("^") ? "" : Affixes.withoutPrefix(link.fragment(), "#");
        return Stream.of(SlashPaths.name(link.name()), heading)
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(" › "));
    }

    /** Turns "#Part#First steps" into "#first-steps", and "#^key" into "#key". */
    private static String anchorOf(String fragment) {
        String last = fragment.substring(fragment.lastIndexOf('#') + 1).strip();
        if (last.isEmpty()) {
            return "";
        }
        return "#" + (last.startsWith("^") ? last.substring(1) : Markdown.anchorOf(last));
    }
}
