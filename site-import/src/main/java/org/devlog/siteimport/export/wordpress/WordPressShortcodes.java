package org.devlog.siteimport.export.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.image.Attachment;
import org.devlog.format.text.Html;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.parser.Parser;

/** Turns the shortcodes of one WordPress post into HTML. */
record WordPressShortcodes(String postId, Uploads uploads, Consumer<String> warn) {
    /** Matches {@code [code language="go"]x[/code]}. Group 2 is the arguments, and group 3 is the code. */
    private static final Pattern CODE = Pattern.compile(
            "(?s)(?:<pre[^>]*>\\s*)?\\[(sourcecode|code|source)\\b([^]]*)](.*?)\\[/\\1](?:\\s*</pre>)?");

    /**
     * Matches {@code [caption id="a"]<img src="a.png"> A cat[/caption]}. The groups are arguments, picture and text.
     */
    private static final Pattern CAPTION = Pattern.compile(
            "(?s)\\[(?:wp_)?caption([^]]*)]\\s*((?:<a [^>]*>\\s*)?<img [^>]*>(?:\\s*</a>)?)(.*?)\\[/(?:wp_)?caption]");

    /** Matches {@code [gallery ids="1"]} and {@code [box]a[/box]}. The groups are name, arguments and inner text. */
    private static final Pattern SHORTCODE = Pattern.compile(
            "(?s)(?<!\\[)\\[([a-z][\\w-]*+)([ =][^]\\[]*+)?](?:((?:[^\\[]++|\\[(?!/?\\1\\b))*+)\\[/\\1])?");

    /** Captures "https://youtu.be/abc" if it is alone on its line. WordPress embeds such a URL. */
    private static final Pattern LONE_URL = Pattern.compile("(?m)^[ \\t]*(https?://[^\\s<>\"]+)[ \\t]*$");

    /** Captures "https://youtube.com/watch?v=abc" at the start of a shortcode's arguments. */
    private static final Pattern LEADING_URL = Pattern.compile("^\\s*(https?://\\S+)");

    /** Matches ", " in "1, 2". */
    private static final Pattern ID_SEPARATOR = Pattern.compile("[,\\s]+");

    /** Matches "https://www.youtube.com/watch?v=abc" and "https://youtu.be/abc". */
    private static final Pattern YOUTUBE_URL =
            Pattern.compile("https?://(?:www\\.|m\\.)?(?:youtube\\.com/(?:watch|shorts|embed)|youtu\\.be/).*");

    /** Matches "https://vimeo.com/123" and "123". */
    private static final Pattern VIMEO_URL_OR_ID = Pattern.compile("(?:https?://(?:www\\.)?vimeo\\.com/)?\\d+.*");

    /** Expands only the shortcodes for code. They come first, because code may look like other shortcodes. */
    static String expandCode(String html) {
        return replace(CODE, html, found -> {
            String language = Arguments.of(found.group(2)).get(0, "language", "lang");
            String code = Parser.unescapeEntities(found.group(3), false);
            return "<pre lang=\"" + Html.escape(language) + "\">" + Html.escape(code) + "</pre>";
        });
    }

    /** Expands all other shortcodes, and embeds each URL that is alone on its line. */
    String expand(String html) {
        String withFigures = replace(CAPTION, html, WordPressShortcodes::captioned);
        String expanded = replace(SHORTCODE, withFigures, this::shortcode);
        return replace(LONE_URL, expanded, url -> embed(url.group(1)));
    }

    private static String captioned(MatchResult found) {
        return figure(
                found.group(2),
                Arguments.of(found.group(1)).named("caption") + found.group(3).strip());
    }

    private String shortcode(MatchResult found) {
        String name = found.group(1);
        Arguments arguments = argumentsIn(requireNonNullElse(found.group(2), ""));
        String inner = requireNonNullElse(found.group(3), "");
        return switch (name) {
            case "gallery", "slideshow" -> gallery(arguments);
            case "embed", "youtube", "vimeo", "tweet", "gist" ->
                embed(inner.isBlank() ? arguments.get(0, "url") : inner.strip());
            case "audio", "video" -> player(name, arguments.get(0, "src", "mp4", "mp3", "webm", "m4a", "ogg"));
            case "latex" -> "$latex " + inner + "$";
            default -> unknown(found);
        };
    }

    /** Also reads the old form {@code [youtube=https://…]}. The URL gets quotes, so that it is read as one value. */
    private static Arguments argumentsIn(String typed) {
        String arguments = typed.startsWith("=") ? typed.substring(1) : typed;
        return Arguments.of(LEADING_URL.matcher(arguments).replaceAll("\"$1\""));
    }

    /** Words in brackets are ordinary text, unless they have an attribute or a closing tag. */
    private String unknown(MatchResult found) {
        String name = found.group(1);
        String inner = found.group(3);
        if (inner != null) {
            warn.accept("The shortcode [" + name + "] belongs to a plugin, so only its inner text is kept.");
            return replace(SHORTCODE, inner, this::shortcode);
        }
        if (requireNonNullElse(found.group(2), "").contains("=")) {
            warn.accept("The shortcode [" + name + "] belongs to a plugin, so it shows as typed.");
        }
        return found.group();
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

    private static String embed(String address) {
        if (YOUTUBE_URL.matcher(address).matches()) {
            return BlockLayout.place(Markup.youtube(address.replace("&amp;", "&"), "", ""));
        }
        if (VIMEO_URL_OR_ID.matcher(address).matches()) {
            return BlockLayout.place(Markup.vimeo(address, ""));
        }
        return "<a href=\"" + address.replace("\"", "%22") + "\">" + address + "</a>";
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
