package org.devlog.siteimport.generator.hugo;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.address.SitePath;
import org.devlog.format.frontmatter.Fields;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.liquid.TemplateTag;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.shortcode.OwnShortcodes;
import org.devlog.siteimport.syntax.shortcode.Shortcode;
import org.devlog.siteimport.syntax.shortcode.Shortcodes;

/** Finds Hugo's shortcodes in a text, and does what the built-in ones did. Hugo reads them in code too. */
record HugoShortcodes(Fields config, Translation translation) {
    private static final Pattern TAG = Pattern.compile(
            "\\{\\{([<%])(?:/\\*((?:[^*]++|\\*(?!/[>%]}}))*+)\\*/|\\s*+(/?)\\s*+([\\w/.-]*+)((?:\"(?:[^\"\\\\]++|\\\\.)*+\"|`[^`]*+`|[^>%\"`{]++|\\{(?!\\{)|[>%](?!}}))*+))([>%])}}",
            Pattern.DOTALL);

    String expand(String body) {
        return !body.contains("{{")
                ? body
                : new Shortcodes(translation, this::builtIn)
                        .guessing(this::guess)
                        .expand(
                                body,
                                TAG.matcher(body)
                                        .results()
                                        .map(HugoShortcodes::tagOf)
                                        .toList());
    }

    private static TemplateTag tagOf(MatchResult found) {
        if (found.group(2) != null) {
            return new TemplateTag(
                    found.start(),
                    found.end(),
                    TemplateTag.Kind.LITERAL,
                    "",
                    "{{" + found.group(1) + found.group(2) + found.group(6) + "}}");
        }
        String arguments = found.group(5).strip();
        boolean single =
                arguments.matches("(?s)(?:.*[\\s\"`])?/") || found.group(4).endsWith("/");
        TemplateTag.Kind kind = !found.group(3).isEmpty()
                ? TemplateTag.Kind.CLOSING
                : single ? TemplateTag.Kind.SINGLE : TemplateTag.Kind.OPENING;
        return new TemplateTag(
                found.start(),
                found.end(),
                kind,
                found.group(4).replaceFirst("/$", ""),
                single ? arguments.replaceFirst("/$", "") : arguments);
    }

    private Optional<String> builtIn(Shortcode use) {
        Arguments given = use.arguments();
        return switch (use.name()) {
            case "figure" ->
                Optional.of(given.named("src"))
                        .filter(source -> !source.isEmpty())
                        .map(source -> figure(source, given));
            case "highlight" ->
                Optional.of(
                        given.get(1, "options").contains("hl_inline")
                                ? Markup.code(use.inner())
                                : Markup.fence(
                                        given.get(0, "lang")
                                                + (given.get(1, "options").isEmpty()
                                                        ? ""
                                                        : " {" + given.get(1, "options") + "}"),
                                        Markup.dedented(use.inner())));
            case "ref", "relref" -> Optional.of(reference(use));
            case "param" ->
                translation
                        .entry()
                        .keys()
                        .text(given.get(0), "params." + given.get(0))
                        .or(() -> config.text("params." + given.get(0)));
            case "details" -> Optional.of(Markup.details(given.get(0, "summary", "title"), use.inner()));
            case "comment" -> Optional.of("");
            default -> OwnShortcodes.embed(use.name().replace("_", ""), given);
        };
    }

    /** A template that shows code says so. Any other is run only where the usual guess keeps nothing. */
    private String guess(Shortcode use) {
        Optional<ShortcodeTemplate> template =
                ShortcodeTemplate.find(translation.index().files(), use.name());
        if (!use.inner().isBlank()
                && !use.inner().contains("```")
                && template.filter(ShortcodeTemplate::showsCode).isPresent()) {
            return Markup.fence(
                    template.flatMap(ShortcodeTemplate::language)
                            .orElse(use.arguments().get(0, "lang", "language")),
                    Markup.dedented(use.inner()));
        }
        String usual = new OwnShortcodes(translation).guess(use);
        return usual.isEmpty()
                ? template.flatMap(found -> found.run(use, config)).orElse("")
                : usual;
    }

    private static String figure(String source, Arguments given) {
        String image = Markup.image(given.named("alt", "caption", "title"), source);
        String credit = given.named("attrlink").isEmpty()
                ? given.named("attr")
                : Markup.link(given.named("attr"), given.named("attrlink"));
        String caption = Stream.of(given.named("title"), given.named("caption"), credit)
                .filter(part -> !part.isBlank())
                .collect(Collectors.joining(" — "));
        return Markup.figure(given.named("link").isEmpty() ? image : Markup.link(image, given.named("link")), caption);
    }

    /** Hugo looks beside the page, then from the top of the content, and then for the name anywhere. */
    private String reference(Shortcode use) {
        String[] parts = use.arguments().get(0, "path").split("(?=#)", 2);
        if (parts[0].isEmpty() || parts[0].startsWith("#")) {
            return parts[0];
        }
        String wanted = logical(parts[0]);
        Entry from = translation.entry();
        String beside = logical(Paths.join(Paths.folder(from.language().commonPath()), parts[0]));
        String language = use.arguments().named("lang").isEmpty()
                ? from.language().code()
                : use.arguments().named("lang");
        Optional<Entry> target = translation.index().named(Paths.name(wanted)).stream()
                .max(Comparator.comparing((Entry entry) -> List.of(wanted, beside)
                                .indexOf(logical(entry.language().commonPath())))
                        .thenComparing(entry -> entry.language().code().equalsIgnoreCase(language))
                        .thenComparing(entry -> entry.language().code().isEmpty()));
        return target.map(translation::linkTo)
                        .orElseGet(
                                () -> SitePath.encode(translation.index().site().address(wanted + "/")))
                + (parts.length > 1 ? parts[1] : "");
    }

    private static String logical(String path) {
        return SiteIndex.folded(Paths.join(path))
                .replaceFirst("(?:\\.[a-z]{2}(?:-\\w+)?)?\\.(?:md|markdown|html)$", "")
                .replaceFirst("(?:^|/)_?index$", "");
    }
}
