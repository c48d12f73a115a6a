package org.devlog.siteimport.syntax.shortcode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.ShortcodeUse;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Markup;

/**
 * Turns one file's shortcodes into Markdown. It tries the replacement in {@code devlog.yml} first, then the generator's
 * built-in shortcodes, and last a guess.
 */
public final class Shortcodes {
    private static final int MAX_NESTING = 50;

    /** Matches "toc" and "TableOfContents". */
    private static final Pattern TABLE_OF_CONTENTS = Pattern.compile("(?i)toc|table[-_]?of[-_]?contents");

    /** Matches " | upcase" in "unit | upcase". */
    private static final Pattern AFTER_VARIABLE_NAME = Pattern.compile("(?s)[^\\w-].*");

    private final TranslationContext translation;
    private final Function<Shortcode, Optional<String>> builtIn;
    private Function<Shortcode, String> guess;
    private UnaryOperator<String> restore = text -> text;

    /** {@code builtIn} returns nothing for a shortcode that the generator does not have. */
    public Shortcodes(TranslationContext translation, Function<Shortcode, Optional<String>> builtIn) {
        this.translation = translation;
        this.builtIn = builtIn;
        guess = new OwnShortcodes(translation)::guess;
    }

    /** Replaces the default way to guess what a blog's own shortcode showed. */
    public Shortcodes withGuesser(Function<Shortcode, String> guesser) {
        guess = guesser;
        return this;
    }

    /** Sets the function that puts code back into a shortcode, for a text whose code has been set aside. */
    public Shortcodes withCodeRestorer(UnaryOperator<String> code) {
        restore = code;
        return this;
    }

    /** Replaces these tags of a text with their Markdown. */
    public String expand(String text, List<TemplateTag> tags) {
        return new Expansion(text, tags, TemplateTag.closings(tags)).between(0, tags.size(), 0, text.length(), 0);
    }

    public String markdownOf(Shortcode shortcode) {
        Optional<String> replacement = translation.index().options().replacementOf(shortcode.name());
        if (replacement.isPresent()) {
            return noted(shortcode, ShortcodeUse.Source.OWNER, replaced(replacement.get(), shortcode));
        }
        Optional<String> markdown = builtIn.apply(shortcode);
        if (markdown.isPresent()) {
            return noted(shortcode, ShortcodeUse.Source.BUILT_IN, markdown.get());
        }
        if (TABLE_OF_CONTENTS.matcher(shortcode.name()).matches()) {
            // Devlog adds a table of contents to a long post by itself.
            return "";
        }
        return noted(shortcode, ShortcodeUse.Source.GUESS, guess.apply(shortcode));
    }

    /** Records what a shortcode became, for the check that nothing was lost. */
    private String noted(Shortcode shortcode, ShortcodeUse.Source source, String markdown) {
        List<ShortcodeUse.Argument> arguments = shortcode.arguments().all().stream()
                .map(argument -> new ShortcodeUse.Argument(argument.name(), argument.value()))
                .toList();
        translation.noteUse(
                new ShortcodeUse(shortcode.name(), shortcode.typed(), arguments, shortcode.inner(), source, markdown));
        return markdown;
    }

    private String replaced(String template, Shortcode shortcode) {
        Map<String, Object> variables = new HashMap<>();
        variables.put("inner", BlockLayout.place(Markup.dedented(shortcode.inner())));
        variables.put("args", shortcode.arguments().positional());
        // An argument that the author left out is empty, as it is for the generator.
        for (TemplateTag tag : TemplateTag.ofLiquid(template)) {
            variables.putIfAbsent(AFTER_VARIABLE_NAME.matcher(tag.arguments()).replaceFirst(""), "");
        }
        shortcode.arguments().all().forEach(argument -> variables.put(argument.name(), argument.value()));
        Liquid.Host host = Liquid.Host.withoutTags((typed, message) -> translation.warn(
                shortcode.typed(),
                "has a replacement in " + FolderOptions.FILE + " in which " + typed + " " + message));
        String markdown = new Liquid(translation.index().site()).render(template, variables, host);
        return template.contains("\n") ? Markup.block(markdown) : markdown;
    }

    private final class Expansion {
        private final String text;
        private final List<TemplateTag> tags;
        private final int[] closings;

        Expansion(String text, List<TemplateTag> tags, int[] closings) {
            this.text = text;
            this.tags = tags;
            this.closings = closings;
        }

        /**
         * Expands the text from {@code from} to {@code to}, which holds the tags from {@code firstTag} to before
         * {@code endTag}.
         */
        String between(int firstTag, int endTag, int from, int to, int depth) {
            StringBuilder expanded = new StringBuilder();
            int position = from;
            int i = firstTag;
            while (i < endTag && depth < MAX_NESTING) {
                TemplateTag tag = tags.get(i);
                int lastTag = i;
                String inner = "";
                if (closings[i] >= 0) {
                    lastTag = closings[i];
                    inner = between(i + 1, lastTag, tag.end(), tags.get(lastTag).start(), depth + 1);
                }
                expanded.append(text, position, tag.start()).append(expandTag(tag, inner));
                position = tags.get(lastTag).end();
                i = lastTag + 1;
            }
            return expanded.append(text, position, to).toString();
        }

        private String expandTag(TemplateTag tag, String inner) {
            return switch (tag.kind()) {
                case LITERAL -> {
                    translation.escapedTags().add(tag.arguments());
                    yield tag.arguments();
                }
                case CLOSING, OUTPUT -> text.substring(tag.start(), tag.end());
                case OPENING, SINGLE ->
                    markdownOf(new Shortcode(
                            tag.name(),
                            Arguments.of(restore.apply(tag.arguments())),
                            restore.apply(inner),
                            restore.apply(tag.typedIn(text))));
            };
        }
    }
}
