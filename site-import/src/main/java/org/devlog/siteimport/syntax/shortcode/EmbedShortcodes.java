package org.devlog.siteimport.syntax.shortcode;

import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.link.Link;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Translates the shortcodes that embed another site's video or post. Most generators and themes have them. */
final class EmbedShortcodes {
    /** Matches "lite" in "liteyoutube", and "embed" in "youtubeembed". */
    private static final Pattern NAME_AFFIX = Pattern.compile("^lite|(?:embed|player|lite|simple)$");

    /** Matches "7896402" and "aa5a315d". */
    private static final Pattern GIST_ID = Pattern.compile("[0-9a-f]+");

    /** Matches "1453110110599868418" and "https://x.com/a/status/1". */
    private static final Pattern TWEET_ID_OR_URL = Pattern.compile("\\d+|http.*");

    private EmbedShortcodes() {}

    static Optional<String> markdownOf(String name, Arguments arguments) {
        String id = arguments.get(0, "id", "videoid", "video", "url", "src");
        if (id.isEmpty()) {
            return Optional.empty();
        }
        String service = name.equals("video") ? arguments.named("provider", "service") : name;
        String markdown = switch (NAME_AFFIX.matcher(service).replaceFirst("")) {
            case "youtube", "yt" -> Markup.youtube(id, arguments.named("title"), arguments.named("start"));
            case "vimeo" -> Markup.vimeo(id, arguments.named("title"));
            case "gist" -> gist(id, arguments.get(1));
            case "tweet", "twitter", "x" -> tweet(id, arguments);
            case "instagram" -> link("A post on Instagram", "https://www.instagram.com/p/", id);
            default -> "";
        };
        return markdown.isEmpty() ? Optional.empty() : Optional.of(markdown);
    }

    /** The first argument is the gist, or it is the user and the second argument is the gist. */
    private static String gist(String first, String second) {
        String path = GIST_ID.matcher(second).matches() ? first + "/" + second : first;
        return link("The code, on GitHub Gist", "https://gist.github.com/", path);
    }

    private static String tweet(String first, Arguments arguments) {
        String user = arguments.named("user").isEmpty() ? "i" : arguments.named("user");
        String id = TWEET_ID_OR_URL.matcher(first).matches() ? first : arguments.get(1);
        return link("A post on X", "https://x.com/" + user + "/status/", id);
    }

    private static String link(String text, String urlPrefix, String idOrUrl) {
        if (idOrUrl.isEmpty()) {
            return "";
        }
        return Markup.block(Markup.link(text, Link.leadsElsewhere(idOrUrl) ? idOrUrl : urlPrefix + idOrUrl));
    }
}
