package org.devlog.siteimport.generator.hugo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.generator.LinkTarget;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.ContainerShortcodes;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** Turns the shortcodes in one page into Markdown: Hugo's built-in ones, and the site's own as far as possible. */
record HugoShortcodes(Fields config, TranslationContext translation) {
    // A content file's extension, with any language before it: .md or .pt-br.md
    private static final Pattern EXTENSION = Pattern.compile("(?:\\.[a-z]{2}(?:-\\w+)?)?\\.(?:md|markdown|html)$");

    // /index in posts/locks/index, or /_index in posts/_index
    private static final Pattern INDEX_AT_END = Pattern.compile("(?:^|/)_?index$");

    String expand(String body) {
        if (!body.contains("{{")) {
            return body;
        }
        return new Shortcodes(translation, this::builtIn)
                .withGuesser(this::guess)
                .expand(body, HugoTags.in(body));
    }

    private Optional<String> builtIn(Shortcode shortcode) {
        Arguments arguments = shortcode.arguments();
        return switch (shortcode.name()) {
            case "figure" -> figure(arguments);
            case "highlight" -> Optional.of(highlight(arguments, shortcode.inner()));
            case "ref", "relref" -> Optional.of(ref(arguments));
            case "param" -> param(arguments.get(0));
            case "details" -> Optional.of(Markup.details(arguments.get(0, "summary", "title"), shortcode.inner()));
            case "comment" -> Optional.of("");
            default -> OwnShortcodes.embed(shortcode.name().replace("_", ""), arguments);
        };
    }

    /**
     * Guesses what one of the site's own shortcodes showed. If its template shows code, the result is a code block.
     * Otherwise the guess that all generators share is used, and the template is run only if that guess is empty.
     */
    private String guess(Shortcode shortcode) {
        Optional<ShortcodeTemplate> template =
                ShortcodeTemplate.find(translation.index().files(), shortcode.name());
        String inner = shortcode.inner();
        if (template.isPresent() && template.get().showsCode() && !inner.isBlank()) {
            String language =
                    template.get().language().orElse(shortcode.arguments().get(0, "lang", "language"));
            return ContainerShortcodes.code(shortcode.arguments(), language, inner)
                    .orElse(inner);
        }
        String guess = new OwnShortcodes(translation).guess(shortcode);
        if (guess.isEmpty() && template.isPresent()) {
            return template.get().run(shortcode, publicConfig()).orElse("");
        }
        return guess;
    }

    private static Optional<String> figure(Arguments arguments) {
        String source = arguments.named("src");
        if (source.isEmpty()) {
            return Optional.empty();
        }
        String image = Markup.image(arguments.named("alt", "caption", "title"), source);
        String credit = linkIfAny(arguments.named("attr"), arguments.named("attrlink"));
        String caption = Stream.of(arguments.named("title"), arguments.named("caption"), credit)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" — "));
        return Optional.of(Markup.figure(linkIfAny(image, arguments.named("link")), caption));
    }

    private static String linkIfAny(String text, String address) {
        return address.isEmpty() ? text : Markup.link(text, address);
    }

    private static String highlight(Arguments arguments, String code) {
        String options = arguments.get(1, "options");
        if (options.contains("hl_inline")) {
            return Markup.code(code);
        }
        String language = arguments.get(0, "lang");
        return Markup.fence(options.isEmpty() ? language : language + " {" + options + "}", code.stripIndent());
    }

    private Optional<String> param(String name) {
        return translation
                .entry()
                .keys()
                .text(name, "params." + name)
                .or(() -> publicConfig().text("params." + name));
    }

    private Fields publicConfig() {
        return translation.index().files().publishable(config);
    }

    private String ref(Arguments arguments) {
        LinkTarget target = LinkTarget.parse(arguments.get(0, "path"));
        if (target.path().isEmpty() || target.path().startsWith("#")) {
            return target.path();
        }
        String language = arguments.named("lang");
        if (language.isEmpty()) {
            language = translation.entry().language().code();
        }
        Optional<Entry> page = findPage(target.path(), language);
        if (page.isPresent()) {
            return translation.linkTo(page.get()) + target.fragment();
        }
        String likelyAddress = translation.index().site().address(logicalPath(target.path()) + "/");
        return SitePath.encode(likelyAddress) + target.fragment();
    }

    /**
     * Hugo looks beside the page, then from the top of the content, and then for the name anywhere. Among translations,
     * the given language wins, and then the default language.
     */
    private Optional<Entry> findPage(String path, String language) {
        String ownFolder = SlashPaths.folder(translation.entry().language().commonPath());
        String fromTop = logicalPath(path);
        List<String> worstToBest = List.of(fromTop, logicalPath(SlashPaths.join(ownFolder, path)));
        Comparator<Entry> byPath = Comparator.comparing(
                page -> worstToBest.indexOf(logicalPath(page.language().commonPath())));
        return translation.index().named(SlashPaths.name(fromTop)).stream()
                .max(byPath.thenComparing(page -> page.language().code().equalsIgnoreCase(language))
                        .thenComparing(page -> page.language().code().isEmpty()));
    }

    /** Turns {@code Posts/Locks/index.fr.md} into {@code posts/locks}. */
    private static String logicalPath(String path) {
        String withoutExtension = EXTENSION
                .matcher(SiteIndex.normalisedName(SlashPaths.join(path)))
                .replaceFirst("");
        return INDEX_AT_END.matcher(withoutExtension).replaceFirst("");
    }
}
