package org.devlog.siteimport.export.wordpress;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.image.Attachment;
import org.devlog.format.markdown.Html;
import org.devlog.siteimport.syntax.html.HtmlToMarkdown;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.jsoup.nodes.Element;

/** Does to one post's stored text what WordPress does before it shows it, and then turns that into Markdown. */
final class WordPressHtml {
    private static final String BLOCKS =
            "table|thead|tfoot|tbody|tr|td|th|div|dl|dd|dt|ul|ol|li|pre|form|blockquote|address|p|h[1-6]|hr|section|figure|figcaption|details|summary";
    private static final Pattern CODE = Pattern.compile(
            "(?s)(?:<pre[^>]*>\\s*)?\\[(sourcecode|code|source)\\b([^]]*)](.*?)\\[/\\1](?:\\s*</pre>)?");
    private static final Pattern VERBATIM = Pattern.compile("(?is)<(pre|script|style|code|svg)\\b.*?</\\1>");
    private static final Pattern CAPTION = Pattern.compile(
            "(?s)\\[(?:wp_)?caption([^]]*)]\\s*((?:<a [^>]*>\\s*)?<img [^>]*>(?:\\s*</a>)?)(.*?)\\[/(?:wp_)?caption]");
    private static final Pattern SHORTCODE = Pattern.compile(
            "(?s)(?<!\\[)\\[([a-z][\\w-]*+)([ =][^]\\[]*+)?](?:((?:[^\\[]++|\\[(?!/?\\1\\b))*+)\\[/\\1])?");
    private static final Pattern LONE_ADDRESS = Pattern.compile("(?m)^[ \\t]*(https?://[^\\s<>\"]+)[ \\t]*$");
    private static final Pattern DYNAMIC_BLOCK = Pattern.compile("<!-- wp:([\\w/-]+)[^>]*?/-->");

    private final String postId;
    private final Map<String, Attached> attachments;
    private final Map<String, String> filesByPage;
    private final Set<String> warnings = new LinkedHashSet<>();

    /** An uploaded file. */
    record Attached(String url, String alt, String caption, String postId) {}

    /** {@code filesByPage} leads from the page that WordPress made for an upload, without a slash at its end, to the file. */
    WordPressHtml(String postId, Map<String, Attached> attachments, Map<String, String> filesByPage) {
        this.filesByPage = filesByPage;
        this.postId = postId;
        this.attachments = attachments;
    }

    List<String> warnings() {
        return List.copyOf(warnings);
    }

    String toMarkdown(String stored) {
        DYNAMIC_BLOCK
                .matcher(stored)
                .results()
                .forEach(block -> warnings.add(
                        "The block " + block.group(1) + " was made by WordPress for each reader, so it is left out."));
        List<String> aside = new ArrayList<>();
        String html = replace(
                CODE,
                stored.replace("\r\n", "\n"),
                code -> "<pre lang=\"" + Html.escape(Arguments.of(code.group(2)).get(0, "language", "lang")) + "\">"
                        + Html.escape(org.jsoup.parser.Parser.unescapeEntities(code.group(3), false)) + "</pre>");
        html = replace(
                VERBATIM,
                html,
                found -> aside.add(found.group())
                        ? "<" + found.group(1) + " data-aside=" + (aside.size() - 1) + "></" + found.group(1) + ">"
                        : "");
        html = replace(
                CAPTION,
                html,
                found -> "<figure>" + found.group(2) + "<figcaption>"
                        + Arguments.of(found.group(1)).named("caption")
                        + found.group(3).strip() + "</figcaption></figure>");
        html = replace(LONE_ADDRESS, replace(SHORTCODE, html, this::shortcode), found -> embed(found.group(1)));
        html = stored.contains("<!-- wp:") ? html : paragraphs(html);
        Element body = HtmlToMarkdown.parse(replace(
                Pattern.compile("<(\\w+) data-aside=(\\d{1,8})></\\1>"),
                html,
                found -> aside.stream()
                        .skip(Integer.parseInt(found.group(2)))
                        .findFirst()
                        .orElse("")));
        body.select("a[href]")
                .forEach(link -> link.attr(
                        "href", filesByPage.getOrDefault(link.attr("href").replaceFirst("/$", ""), link.attr("href"))));
        return HtmlToMarkdown.of(body);
    }

    /** In the classic editor a blank line ends a paragraph, and any other line end is a break. */
    private static String paragraphs(String html) {
        String spaced = html.replaceAll("(?i)(?=<(?:" + BLOCKS + ")\\b)|(?=<!--more)", "\n\n")
                .replaceAll("(?i)</(?:" + BLOCKS + ")>|<!--more.*?-->", "$0\n\n");
        return Arrays.stream(spaced.split("\\n\\s*\\n"))
                .map(String::strip)
                .filter(chunk -> !chunk.isEmpty())
                .map(chunk -> chunk.replaceAll("(?<!<br>|<br/>|<br />)\\n(?![^<>]*>)(?!\\s*</)", "<br>"))
                .map(chunk -> chunk.matches("(?is)</?(?:" + BLOCKS + ")\\b.*|<!--more.*")
                        ? chunk
                        : "<p>" + chunk + (chunk.matches("(?is).*</(?:" + BLOCKS + ")>") ? "" : "</p>"))
                .collect(Collectors.joining("\n"));
    }

    private String shortcode(MatchResult found) {
        Arguments given = Arguments.of(requireNonNullElse(found.group(2), "")
                .replaceFirst("^=", "")
                .replaceAll("^\\s*(https?://\\S+)", "\"$1\""));
        String inner = requireNonNullElse(found.group(3), "");
        return switch (found.group(1)) {
            case "gallery", "slideshow" -> gallery(given);
            case "embed", "youtube", "vimeo", "tweet", "gist" ->
                embed(inner.isBlank() ? given.get(0, "url") : inner.strip());
            case "audio", "video" ->
                "<" + found.group(1) + " controls src=\""
                        + Html.escape(given.get(0, "src", "mp4", "mp3", "webm", "m4a", "ogg")) + "\"></"
                        + found.group(1) + ">";
            case "latex" -> "$latex " + inner + "$";
            default -> unknown(found, inner);
        };
    }

    /** Words in brackets are only words, unless they have an attribute or a closing tag. */
    private String unknown(MatchResult found, String inner) {
        if (found.group(3) != null || requireNonNullElse(found.group(2), "").contains("=")) {
            warnings.add("The shortcode [" + found.group(1) + "] is a plugin's, so "
                    + (found.group(3) == null ? "it shows as typed." : "only its inner text is kept."));
        }
        return found.group(3) == null ? found.group() : replace(SHORTCODE, inner, this::shortcode);
    }

    private String gallery(Arguments given) {
        Stream<Attached> pictures = given.named("ids", "include").isEmpty()
                ? attachments.values().stream()
                        .filter(file -> file.postId().equals(postId) && !Attachment.isKnownKind(file.url()))
                : Arrays.stream(given.named("ids", "include").split("[,\\s]+"))
                        .flatMap(id -> Stream.ofNullable(attachments.get(id)));
        String figures = pictures.map(file -> "<figure><img src=\"" + Html.escape(file.url()) + "\" alt=\""
                        + Html.escape(file.alt()) + "\"><figcaption>" + file.caption() + "</figcaption></figure>")
                .collect(Collectors.joining());
        if (figures.isEmpty()) {
            warnings.add("A gallery's pictures are not in the export. Export \"All content\" to get them.");
        }
        return figures;
    }

    private static String embed(String address) {
        String frame = address.matches(
                        "https?://(?:www\\.|m\\.)?(?:youtube\\.com/(?:watch|shorts|embed)|youtu\\.be/).*")
                ? Markup.youtube(address.replace("&amp;", "&"), "", "")
                : address.matches("(?:https?://(?:www\\.)?vimeo\\.com/)?\\d+.*") ? Markup.vimeo(address, "") : "";
        return frame.isEmpty()
                ? "<a href=\"" + address.replace("\"", "%22") + "\">" + address + "</a>"
                : Markup.placeBlocks(frame);
    }

    private static String replace(Pattern pattern, String text, Function<MatchResult, String> replacement) {
        return pattern.matcher(text).replaceAll(found -> Matcher.quoteReplacement(replacement.apply(found)));
    }
}
