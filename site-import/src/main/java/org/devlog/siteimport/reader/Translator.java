package org.devlog.siteimport.reader;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.Failure;
import org.devlog.domain.link.Link;
import org.devlog.format.Warning;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.punctuation.SmartPunctuation;
import org.devlog.format.text.LineMap;
import org.devlog.siteimport.generator.notes.Notes;
import org.devlog.siteimport.generator.vault.Vault;
import org.devlog.siteimport.loss.LostText;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Generator;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.site.Typographer;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Directives;
import org.devlog.siteimport.syntax.markdown.HeadingAnchors;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.MathDelimiters;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.devlog.siteimport.syntax.shortcode.LinkShortcodes;

/** Turns one file into the text that is sent to the server. */
record Translator(Generator generator, SiteIndex index) {
    /** Matches the start of front matter that names its language, such as "---js". */
    private static final Pattern FRONT_MATTER_WITH_LANGUAGE = Pattern.compile("---\\w");

    TranslatedFile translate(Entry entry, SourceFile file, String text) {
        TranslationContext translation = new TranslationContext(entry, file, index);
        String plainBody = generator instanceof Notes && !index.options().keys().has("permalink")
                ? file.body()
                : bodyOf(file, translation);
        Fields keys = new SentFrontMatter(generator, index, entry.withKeys(keysOf(translation))).of(file, text);
        if (!(generator instanceof Notes)) {
            warnAboutLeftovers(plainBody, file, translation);
            LostText.warnAbout(file, plainBody, translation);
        }
        // Punctuation changes most lines and moves none, so the lines are mapped without it.
        String body = punctuationOf(entry).applyTo(plainBody, keys.text("title").orElse(""));
        boolean unchanged = keys.yaml().equals(file.keys().yaml()) && body.equals(file.body());
        if (unchanged && serverReadsHeaderOf(text)) {
            return new TranslatedFile(
                    text,
                    false,
                    () -> LineMap.IDENTITY,
                    translation.warnings(),
                    translation.ownShortcodes(),
                    translation.privateIncludes(),
                    translation.heldBackIncludes());
        }
        if (!(generator instanceof Notes || generator instanceof Vault)) {
            warnAboutDifferences(entry, translation);
        }
        warnAboutUnreadHeader(file, text, keys, translation);
        List<Integer> header = sourceLinesOf(keys);
        return new TranslatedFile(
                "---\n" + keys.yaml() + "---\n" + body,
                true,
                () -> LineMap.between(header, plainBody, file.body(), file.firstLine()),
                translation.warnings(),
                translation.ownShortcodes(),
                translation.privateIncludes(),
                translation.heldBackIncludes());
    }

    private boolean serverReadsHeaderOf(String text) {
        return !FRONT_MATTER_WITH_LANGUAGE.matcher(text).lookingAt()
                && generator.bareFrontMatterIn(text).isEmpty();
    }

    /**
     * For each line of the front matter that is sent, returns its line in the file. Added keys and the two "---" get
     * line 1.
     */
    private static List<Integer> sourceLinesOf(Fields keys) {
        List<Integer> lines = new ArrayList<>();
        lines.add(1);
        for (String name : keys.names()) {
            lines.add(Math.max(1, keys.line(name)));
        }
        lines.add(1);
        return lines;
    }

    /**
     * A post without text is still sent, so that its address keeps working. Such a post is often only a link to another
     * site, which the theme took from the front matter.
     */
    private static String bodyOfEmptyPost(Entry entry) {
        return entry.keys()
                .text("link", "external_url", "externalUrl", "externalLink", "redirect_to", "redirect")
                .filter(Link::leadsElsewhere)
                .map(address -> Markup.link("", address) + "\n")
                .orElse(Markup.EMPTY_BODY);
    }

    /** The server gets {@code draft: true} in place of such a header, so it cannot say why the post is a draft. */
    private static void warnAboutUnreadHeader(
            SourceFile file, String text, Fields keys, TranslationContext translation) {
        if (!file.hasFrontMatter()) {
            DraftHints.unreadHeaderIn(text, 0).ifPresent(translation::warnUnlessExplained);
        } else if (FRONT_MATTER_WITH_LANGUAGE.matcher(text).lookingAt()
                && !text.startsWith("---json")
                && keys.is("draft", true)) {
            translation.warnUnlessExplained(
                    new Warning(
                            1,
                            "It is a draft, because its front matter is a script that hides it, or may do so. To publish it, write the front matter as YAML."));
        }
    }

    private static void warnAboutLeftovers(String body, SourceFile file, TranslationContext translation) {
        List<Warning> leftovers = LeftoverSyntax.in(body, translation.escapedTags()::startsWithOne);
        if (!leftovers.isEmpty()) {
            LineMap lines = LineMap.between(List.of(), body, file.body(), file.firstLine());
            leftovers.stream().map(lines::inFile).forEach(translation::warnUnlessExplained);
        }
    }

    private static void warnAboutDifferences(Entry entry, TranslationContext translation) {
        Optional<String> setting = settingThatUnlists(entry.keys());
        if (setting.isPresent() && !entry.keys().is("draft", true)) {
            translation.warn(
                    "\"" + setting.get() + "\"",
                    "makes it a draft, though the old site may have served it. To publish it, take that key out.");
        }
    }

    /** Returns the setting that kept a page out of the old site's lists, such as "hidden: true". */
    private static Optional<String> settingThatUnlists(Fields keys) {
        for (String flag : List.of("hidden", "hide", "unlisted", "private")) {
            if (keys.is(flag, true)) {
                return Optional.of(flag + ": true");
            }
        }
        for (String hugoTable : List.of("build", "_build")) {
            String list = keys.table(hugoTable).text("list").orElse("");
            if (list.equals("never") || list.equals("false")) {
                return Optional.of("list: " + list);
            }
        }
        return Optional.empty();
    }

    private Fields keysOf(TranslationContext translation) {
        return generator instanceof Vault vault
                ? vault.translateKeys(translation)
                : translation.entry().keys();
    }

    private SmartPunctuation punctuationOf(Entry entry) {
        return generator instanceof Typographer typographer && !entry.path().endsWith(".html")
                ? typographer.punctuationOf(entry)
                : SmartPunctuation.OFF;
    }

    private String bodyOf(SourceFile file, TranslationContext translation) {
        if (file.body().isBlank() && !generator.makesBodyFromFrontMatter(translation.entry())) {
            return bodyOfEmptyPost(translation.entry());
        }
        try {
            String text = generator.translate(file.body(), translation);
            Prose prose = Prose.of(generator instanceof Notes ? text : Prose.withBlankLinesAfterHtml(text));
            if (!(generator instanceof Notes)) {
                LinkShortcodes.reduceToAddresses(prose);
                MathDelimiters.rewrite(prose, generator::keepsTex);
                HeadingAnchors.rewrite(prose, generator::anchorOf);
                Directives.rewrite(prose);
            }
            if (BlockLayout.UNPLACED_BLOCK.matcher(prose.markdown()).find()) {
                prose = Prose.of(BlockLayout.place(prose.markdown()));
            }
            LinkResolver resolver = new LinkResolver(generator, index, translation.entry());
            String body = new LinkRewriter(resolver, index, translation::warn)
                    .rewrite(prose.withSpacesEncodedInLinks().markdown());
            return body.isBlank() ? bodyOfEmptyPost(translation.entry()) : body;
        } catch (StackOverflowError tooDeep) {
            throw new Failure.Unreadable("It is nested too deeply to be translated, so it was not sent.");
        }
    }
}
