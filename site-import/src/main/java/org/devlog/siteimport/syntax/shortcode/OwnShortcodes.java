package org.devlog.siteimport.syntax.shortcode;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.image.Attachment;
import org.devlog.domain.link.Link;
import org.devlog.format.markdown.Html;
import org.devlog.siteimport.site.Paths;
import org.devlog.siteimport.site.Translation;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Guesses what a blog's own shortcode showed, from its name and its arguments, since its template cannot be run. */
public record OwnShortcodes(Translation translation) {
    private static final Pattern PICTURE =
            Pattern.compile("(?i)[^\\n]+\\.(?:jpe?g|png|gif|webp|avif|svg)(?:[?#]\\S*)?");
    private static final Pattern NOT_SHOWN = Pattern.compile(
            "(?i)alt|title|caption|text|link|href|poster|.*dark.*|.*(?:thumb|fallback|hover|toggled).*");
    private static final Pattern CALLOUT =
            Pattern.compile(".*(?:notice|alert|admonition|callout|aside|banner|infobox)|box|warn|update|tldr");

    /** Returns Markdown, which is empty when there is nothing to keep. */
    public String guess(Shortcode use) {
        String name = use.name().toLowerCase(Locale.ROOT).replaceAll("[-_]", "");
        String inner = use.inner().isBlank() ? use.arguments().named("text", "content", "body") : use.inner();
        return embed(name, use.arguments())
                .or(() -> media(name, use))
                .or(() -> includedFile(name, use.arguments()))
                .or(() -> inner.isBlank() ? Optional.empty() : container(name, use.arguments(), inner))
                .or(() -> link(use.arguments(), inner))
                .orElseGet(() -> inner.strip().contains("\n") ? Markup.block(Markup.dedented(inner)) : inner.strip());
    }

    /** Translates the shortcodes for other sites' videos and posts, which most generators and themes have. */
    public static Optional<String> embed(String name, Arguments given) {
        String id = given.get(0, "id", "videoid", "video", "url", "src");
        if (id.isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(
                        switch ((name.equals("video") ? given.named("provider", "service") : name)
                                .replaceFirst("^lite|(?:embed|player|lite|simple)$", "")) {
                            case "youtube", "yt" -> Markup.youtube(id, given.named("title"), given.named("start"));
                            case "vimeo" -> Markup.vimeo(id, given.named("title"));
                            case "gist" ->
                                linkTo(
                                        "The code, on GitHub Gist",
                                        "https://gist.github.com/",
                                        id + (given.get(1).matches("[0-9a-f]+") ? "/" + given.get(1) : ""));
                            case "tweet", "twitter", "x" ->
                                linkTo(
                                        "A post on X",
                                        "https://x.com/" + (given.named("user").isEmpty() ? "i" : given.named("user"))
                                                + "/status/",
                                        id.matches("\\d+|http.*") ? id : given.get(1));
                            case "instagram" -> linkTo("A post on Instagram", "https://www.instagram.com/p/", id);
                            default -> null;
                        })
                .filter(markdown -> !markdown.isEmpty());
    }

    private static String linkTo(String text, String start, String id) {
        return id.isEmpty() ? "" : Markup.block(Markup.link(text, Link.leadsElsewhere(id) ? id : start + id));
    }

    private static Optional<String> media(String name, Shortcode use) {
        Arguments given = use.arguments();
        boolean pictorial = name.matches(".*(?:img|image|figure|picture|photo).*");
        List<String> shown = sourcesIn(given, pictorial);
        if (shown.isEmpty()) {
            return Optional.empty();
        }
        boolean innerIsCaption = pictorial
                && given.named("caption").isEmpty()
                && !use.inner().strip().contains("\n\n");
        String caption = innerIsCaption && !use.inner().isBlank() ? use.inner() : given.named("caption", "title");
        String pictures = shown.stream().map(source -> picture(source, given)).collect(Collectors.joining("\n"));
        return Optional.of(
                Markup.figure(pictures, caption) + (innerIsCaption ? "" : Markup.block(Markup.dedented(use.inner()))));
    }

    /** A picture on another host may have no ending, and is then known only by the shortcode's name. */
    private static List<String> sourcesIn(Arguments given, boolean pictorial) {
        List<String> sources = given.all().stream()
                .filter(one -> !NOT_SHOWN.matcher(one.name()).matches())
                .map(Arguments.Argument::value)
                .filter(value -> PICTURE.matcher(value).matches()
                        || Attachment.playerOf(value.split("[?#]", 2)[0]).isPresent())
                .distinct()
                .toList();
        return sources.isEmpty() && pictorial && Link.leadsElsewhere(given.get(0, "src", "url"))
                ? List.of(given.get(0, "src", "url"))
                : sources;
    }

    private static String picture(String source, Arguments given) {
        String alt = given.named("alt", "description");
        List<String> rest = given.positional().stream()
                .filter(value -> !value.equals(source) && value.contains(" "))
                .toList();
        String image = Markup.image(alt.isEmpty() && !rest.isEmpty() ? rest.get(0) : alt, source);
        return given.named("link", "href").isEmpty() ? image : Markup.link(image, given.named("link", "href"));
    }

    private Optional<String> includedFile(String name, Arguments given) {
        String file = given.get(0, "file", "filename", "path", "src", "source");
        if (!name.matches(".*(?:include|inline|readfile|snippet|code|embed).*|file")
                || !Paths.name(file).contains(".")
                || file.matches(".*\\.(?:md|markdown|html?)")) {
            return Optional.empty();
        }
        String language = given.named("language", "lang").isEmpty()
                ? file.substring(file.lastIndexOf('.') + 1)
                : given.named("language", "lang");
        return Stream.of(Paths.join(Paths.folder(translation.entry().path()), file), Paths.join(file))
                .flatMap(path -> translation.index().files().textToShow(path).stream())
                .findFirst()
                .map(code -> Markup.fence(language + " title=\"" + Paths.name(file) + "\"", code));
    }

    private static Optional<String> container(String name, Arguments given, String inner) {
        if (name.matches("(?:block|pull)?quote")) {
            String by = given.named("author", "cite", "source", "by");
            return Optional.of(Markup.quote(Markup.dedented(inner) + (by.isEmpty() ? "" : "\n\n— " + by)));
        }
        if (Markup.isCalloutKind(name) || CALLOUT.matcher(name).matches()) {
            String kind = Stream.concat(given.all().stream().map(Arguments.Argument::value), Stream.of(name))
                    .filter(value -> Markup.isCalloutKind(value) || value.equals("warn"))
                    .findFirst()
                    .orElse("");
            String title = given.positional().stream()
                    .filter(value -> !value.equals(kind) && !value.matches("true|false"))
                    .collect(Collectors.joining(" "));
            return Optional.of(
                    Markup.callout(kind, given.named("title").isEmpty() ? title : given.named("title"), inner));
        }
        if (name.matches("details|collapse|collapsible|expand|accordion|fold|toggle")) {
            return Optional.of(Markup.details(given.get(0, "summary", "title"), inner));
        }
        return verbatim(name, given, inner);
    }

    private static Optional<String> verbatim(String name, Arguments given, String inner) {
        if (name.matches("mermaid|code|codeblock|terminal|highlight") && !inner.contains("```")) {
            return Optional.of(Markup.fence(
                    name.equals("mermaid") ? name : given.get(0, "lang", "language"), Markup.dedented(inner)));
        }
        if (name.matches("math|katex|tex|latex") && !inner.matches("(?s)\\s*(?:\\$|\\\\[(\\[]).*")) {
            return Optional.of(
                    inner.contains("\n") ? Markup.fence("math", Markup.dedented(inner)) : "$`" + inner.strip() + "`$");
        }
        return Optional.of(given.get(0, "title", "label", "name"))
                .filter(title -> name.matches("tab|tabitem") && !title.isEmpty())
                .map(title -> Markup.block("**" + title.strip() + "**\n\n" + Markup.dedented(inner)));
    }

    private static Optional<String> link(Arguments given, String inner) {
        String address = given.get(0, "href", "url", "link", "src");
        boolean isAddress = address.matches("(?:https?://|mailto:)\\S+")
                || !given.named("href", "link").isEmpty();
        String words = inner.isBlank() ? given.get(1, "title", "label", "name") : inner;
        // A bare address is written as HTML, since it often stands within a line of HTML.
        return Optional.of(
                        words.isBlank()
                                ? "<a href=\"" + Html.escape(address) + "\">" + Html.escape(address) + "</a>"
                                : Markup.link(words, address))
                .filter(any -> isAddress && !inner.strip().contains("\n"));
    }
}
