package org.devlog.siteimport.export.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.image.Attachment;
import org.devlog.format.text.Enclosure;
import org.devlog.format.text.Html;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.jsoup.parser.Parser;

/** Turns the shortcodes of one WordPress post into HTML. */
record WordPressShortcodes(String postId, Uploads uploads, Consumer<String> warn) {
    /** The shortcodes of plugins are read this deep inside one another. */
    private static final int MAX_NESTING = 50;

    /** Matches {@code [code language="go"]}. The groups are the name and the arguments. */
    private static final Pattern CODE_START = Pattern.compile(
            "(?:<pre[^<>]*+>\\s*+)?\\[(sourcecode|code|source)\\b((?:[^]\\[]++|\\[(?!source|code))*+)]");

    /** Captures "code" in {@code [/code]}. */
    private static final Pattern CODE_END = Pattern.compile("\\[/(sourcecode|code|source)](?:\\s*+</pre>)?");

    private static final Enclosure CODE = new Enclosure(CODE_START, CODE_END);

    /**
     * Matches {@code [caption id="a"]<img src="a.png"> A cat[/caption]}. The groups are arguments, picture and text.
     */
    private static final LinearPattern CAPTION = LinearPattern.compile(
            "(?s)\\[(?:wp_)?caption([^]]*)]\\s*((?:<a [^>]*>\\s*)?<img [^>]*>(?:\\s*</a>)?)(.*?)\\[/(?:wp_)?caption]");

    /** Captures "https://youtu.be/abc" if it is alone on its line. WordPress embeds such a URL. */
    private static final Pattern LONE_URL = Pattern.compile("(?m)^[ \\t]*(https?://[^\\s<>\"]+)[ \\t]*$");

    /** Captures "https://youtube.com/watch?v=abc" at the start of a shortcode's arguments. */
    private static final Pattern LEADING_URL = Pattern.compile("^\\s*(https?://\\S+)");

    /** Matches ", " in "1, 2". */
    private static final Pattern ID_SEPARATOR = Pattern.compile("[,\\s]+");

    /** Expands only the shortcodes for code. They come first, because code may look like other shortcodes. */
    static String expandCode(String html) {
        return CODE.replaceEach(html, found -> {
            String language = Arguments.of(found.opener().group(2)).get(0, "language", "lang");
            String code = Parser.unescapeEntities(found.content(), false);
            return "<pre lang=\"" + Html.escape(language) + "\">" + Html.escape(code) + "</pre>";
        });
    }

    /** Expands all other shortcodes, and embeds each URL that is alone on its line. */
    String expand(String html) {
        String withFigures = CAPTION.matcher(html).replaceEach(WordPressShortcodes::captioned);
        String expanded = BracketTag.replaceEach(withFigures, tag -> shortcode(tag, 0));
        return LONE_URL.matcher(expanded).replaceAll(url -> Matcher.quoteReplacement(Embeds.ofUrl(url.group(1))));
    }

    private static String captioned(MatchResult found) {
        return figure(
                found.group(2),
                Arguments.of(found.group(1)).named("caption") + found.group(3).strip());
    }

    private String shortcode(BracketTag tag, int depth) {
        String name = tag.name();
        Arguments arguments = argumentsIn(tag.arguments());
        String inner = requireNonNullElse(tag.inner(), "");
        return switch (name) {
            case "gallery", "slideshow" -> gallery(arguments);
            case "embed", "youtube", "vimeo", "tweet", "gist" ->
                embed(tag, inner.isBlank() ? arguments.get(0, "url", "id", "tweet") : inner.strip());
            case "audio", "video" -> player(name, arguments.get(0, "src", "mp4", "mp3", "webm", "m4a", "ogg"));
            case "latex" -> "$latex " + inner + "$";
            default -> unknown(tag, depth);
        };
    }

    /** Also reads the old form {@code [youtube=https://…]}. The URL gets quotes, so that it is read as one value. */
    private static Arguments argumentsIn(String typed) {
        String arguments = typed.startsWith("=") ? typed.substring(1) : typed;
        return Arguments.of(LEADING_URL.matcher(arguments).replaceAll("\"$1\""));
    }

    /** Words in brackets are ordinary text, unless they have an attribute or a closing tag. */
    private String unknown(BracketTag tag, int depth) {
        String name = tag.name();
        String inner = tag.inner();
        if (inner != null && depth < MAX_NESTING) {
            warn.accept("The shortcode [" + name + "] belongs to a plugin, so only its inner text is kept.");
            return BracketTag.replaceEach(inner, nested -> shortcode(nested, depth + 1));
        }
        if (inner != null || tag.arguments().contains("=")) {
            warn.accept("The shortcode [" + name + "] belongs to a plugin, so it shows as typed.");
        }
        return tag.typed();
    }

    private String gallery(Arguments arguments) {
        StringBuilder figures = new StringBuilder();
        for (Uploads.Upload picture : picturesOfGallery(arguments.named("ids", "include"))) {
            String image =
                    "<img src=\"" + Html.escape(picture.url()) + "\" alt=\"" + Html.escape(picture.alt()) + "\">";
            figures.append(figure(image, picture.caption()));
        }
        if (figures.isEmpty()) {
            warn.accept("A gallery's pictures are not in the export. Export \"All content\" to get them.");
        }
        return figures.toString();
    }

    /** A gallery without ids shows all pictures that were uploaded to its post. */
    private List<Uploads.Upload> picturesOfGallery(String ids) {
        if (ids.isEmpty()) {
            return uploads.ofPost(postId).stream()
                    .filter(upload -> !Attachment.isKnownKind(upload.url()))
                    .toList();
        }
        return Arrays.stream(ID_SEPARATOR.split(ids))
                .flatMap(id -> uploads.withId(id).stream())
                .toList();
    }

    private static String figure(String image, String caption) {
        return "<figure>" + image + "<figcaption>" + caption + "</figcaption></figure>";
    }

    private static String player(String tag, String address) {
        return "<" + tag + " controls src=\"" + Html.escape(address) + "\"></" + tag + ">";
    }

    /** With neither a value nor a closing tag, such a word in brackets is ordinary text. */
    private String embed(BracketTag tag, String urlOrId) {
        Optional<String> html = Embeds.ofShortcode(tag.name(), urlOrId);
        if (html.isEmpty() && (tag.inner() != null || !tag.arguments().isBlank())) {
            warn.accept(
                    "The shortcode [" + tag.name() + "] has no address or id that Devlog knows, so it shows as typed.");
        }
        return html.orElse(tag.typed());
    }
}
