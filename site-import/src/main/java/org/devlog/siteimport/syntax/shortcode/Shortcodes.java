package org.devlog.siteimport.syntax.shortcode;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.devlog.siteimport.site.FolderOptions;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.liquid.Liquid;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Turns one file's shortcodes into Markdown: by the replacement in {@code devlog.yml}, as the generator does, or as best can be guessed. */
public final class Shortcodes {
    private static final int MOST_NESTED = 50;

    private final Translation translation;
    private final Function<Shortcode, Optional<String>> builtIn;
    private Function<Shortcode, String> guess;
    private UnaryOperator<String> restore = text -> text;

    /** {@code builtIn} returns nothing for a shortcode that the generator does not have. */
    public Shortcodes(Translation translation, Function<Shortcode, Optional<String>> builtIn) {
        this.translation = translation;
        this.builtIn = builtIn;
        guess = new OwnShortcodes(translation)::guess;
    }

    /** Gives a better way to guess what a blog's own shortcode showed. */
    public Shortcodes guessing(Function<Shortcode, String> better) {
        guess = better;
        return this;
    }

    /** For a text whose code has been set aside, gives the way to put it back into a shortcode's inner text. */
    public Shortcodes restoring(UnaryOperator<String> code) {
        restore = code;
        return this;
    }

    /** Replaces these tags of a text. */
    public String expand(String text, List<TemplateTag> tags) {
        return new Expansion(text, tags, TemplateTag.closings(tags)).between(0, tags.size(), 0, text.length(), 0);
    }

    public String markdownOf(Shortcode use) {
        return translation
                .index()
                .options()
                .replacementOf(use.name())
                .map(template -> replaced(template, use))
                .or(() -> builtIn.apply(use))
                // A long post gets its contents from Devlog.
                .or(() -> Optional.of("").filter(any -> use.name().matches("(?i)toc|table[-_]?of[-_]?contents")))
                .orElseGet(() -> {
                    String guessed = guess.apply(use);
                    translation.noteOwnShortcode(use.name(), use.typed(), !guessed.isBlank());
                    return guessed;
                });
    }

    private String replaced(String template, Shortcode use) {
        Map<String, Object> variables = new HashMap<>(Map.of(
                "inner",
                Markup.placeBlocks(Markup.dedented(use.inner())),
                "args",
                use.arguments().positional()));
        // An argument that this use leaves out is empty, as it is for the generator.
        TemplateTag.ofLiquid(template)
                .forEach(tag -> variables.putIfAbsent(tag.arguments().replaceFirst("(?s)[^\\w-].*", ""), ""));
        use.arguments().all().forEach(argument -> variables.put(argument.name(), argument.value()));
        String markdown = new Liquid(translation.index().site())
                .render(
                        template,
                        variables,
                        Liquid.Host.withoutTags((typed, message) -> translation.warn(
                                use.typed(),
                                "has a replacement in " + FolderOptions.FILE + " in which " + typed + " " + message)));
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

        String between(int firstTag, int endTag, int from, int to, int depth) {
            StringBuilder expanded = new StringBuilder();
            int done = from;
            for (int i = firstTag; i < endTag && depth < MOST_NESTED; i = Math.max(i, closings[i]) + 1) {
                TemplateTag tag = tags.get(i);
                String inner = closings[i] < 0
                        ? ""
                        : between(
                                i + 1,
                                closings[i],
                                tag.end(),
                                tags.get(closings[i]).start(),
                                depth + 1);
                expanded.append(text, done, tag.start())
                        .append(
                                switch (tag.kind()) {
                                    case LITERAL -> tag.arguments();
                                    case CLOSING, OUTPUT -> text.substring(tag.start(), tag.end());
                                    case OPENING, SINGLE ->
                                        markdownOf(new Shortcode(
                                                tag.name(),
                                                Arguments.of(restore.apply(tag.arguments())),
                                                restore.apply(inner),
                                                restore.apply(tag.typedIn(text))));
                                });
                done = tags.get(Math.max(i, closings[i])).end();
            }
            return expanded.append(text, done, to).toString();
        }
    }
}
