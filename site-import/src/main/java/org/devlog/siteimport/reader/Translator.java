package org.devlog.siteimport.reader;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.devlog.domain.Failure;
import org.devlog.domain.link.Link;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.markdown.Directives;
import org.devlog.siteimport.syntax.markdown.HeadingAnchors;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Turns one file into the text that the server is sent. */
record Translator(Generator generator, SiteIndex index) {
    Translated translate(Entry entry, SourceFile file, String text) {
        Translation translation = new Translation(entry, file, index);
        String body = generator instanceof Notes && !index.options().keys().has("permalink")
                ? file.body()
                : bodyOf(file, translation);
        Fields keys = new SentKeys(generator, index, entry).of(file, text);
        if (!(generator instanceof Notes)) {
            warnOfLeftovers(body, file, translation);
        }
        if (keys.yaml().equals(file.keys().yaml()) && body.equals(file.body()) && text.matches("(?s)(?!---\\w).*")) {
            return new Translated(text, false, () -> LineMap.SAME, translation.warnings(), translation.ownShortcodes());
        }
        if (!(generator instanceof Notes || generator instanceof Vault)) {
            warnOfDifferences(entry, translation);
        }
        List<Integer> header = Stream.of(
                        Stream.of(1), keys.names().stream().map(name -> Math.max(1, keys.line(name))), Stream.of(1))
                .flatMap(lines -> lines)
                .toList();
        return new Translated(
                "---\n" + keys.yaml() + "---\n" + body,
                true,
                () -> LineMap.between(header, body, file.body(), file.firstLine()),
                translation.warnings(),
                translation.ownShortcodes());
    }

    /** A post without text keeps its address. It may be only a link to somewhere else, which its theme showed from its front matter. */
    private static String standIn(Entry entry) {
        return entry.keys()
                .text("link", "external_url", "externalUrl", "externalLink", "redirect_to", "redirect")
                .filter(Link::leadsElsewhere)
                .map(address -> Markup.link("", address) + "\n")
                .orElse(Markup.NO_TEXT);
    }

    private static void warnOfLeftovers(String body, SourceFile file, Translation translation) {
        List<Warning> leftovers = LeftoverSyntax.in(body);
        if (!leftovers.isEmpty()) {
            LineMap lines = LineMap.between(List.of(), body, file.body(), file.firstLine());
            leftovers.stream().map(lines::inFile).forEach(translation::warnUnlessExplained);
        }
    }

    private static void warnOfDifferences(Entry entry, Translation translation) {
        if (entry.addresses().isEmpty()
                && entry.role() == Entry.Role.POST
                && !entry.path().contains("_drafts/")) {
            translation.warn(
                    "Its old address",
                    "could not be worked out. Give a \"permalink\" in " + FolderOptions.FILE
                            + ", or \"aliases\" in the file.");
        }
        if (!entry.keys().is("draft", true)) {
            unlisting(entry.keys())
                    .ifPresent(
                            key -> translation.warn(
                                    "\"" + key + "\"",
                                    "makes it a draft, though the old site may have served it. To publish it, take that key out."));
        }
    }

    /** Returns a key that kept a page out of the old site's lists, as its file has it. */
    private static Optional<String> unlisting(Fields keys) {
        Stream<String> flags = Stream.of("hidden", "hide", "unlisted", "private")
                .filter(key -> keys.is(key, true))
                .map(key -> key + ": true");
        Stream<String> hugos = Stream.of("build", "_build")
                .flatMap(key -> keys.table(key).text("list").stream())
                .filter(value -> value.matches("never|false"))
                .map(value -> "list: " + value);
        return Stream.concat(flags, hugos).findFirst();
    }

    private String bodyOf(SourceFile file, Translation translation) {
        if (file.body().isBlank() && !generator.fillsEmpty(translation.entry())) {
            return standIn(translation.entry());
        }
        try {
            String text = generator.translate(file.body(), translation);
            Prose prose = Prose.of(generator instanceof Notes ? text : Prose.endingBlocksAtTheirTags(text));
            if (!(generator instanceof Notes)) {
                MathDelimiters.rewrite(prose, generator::keepsTex);
                HeadingAnchors.rewrite(prose, generator::anchorOf);
                Directives.rewrite(prose);
            }
            Prose placed = Markup.BLOCK.matcher(prose.markdown()).find()
                    ? Prose.of(Markup.placeBlocks(prose.markdown()))
                    : prose;
            new OldLinks(generator, index, translation.entry()).rewrite(placed, translation::warn);
            return placed.markdown().isBlank() ? standIn(translation.entry()) : placed.markdown();
        } catch (StackOverflowError tooDeep) {
            throw new Failure.Unreadable("It is nested too deeply to be translated, so it was not sent.");
        }
    }
}
