package org.devlog.siteimport.export.wordpress;

import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.siteimport.syntax.markdown.BlockLayout;
import org.devlog.siteimport.syntax.markdown.Markup;

/** Makes the HTML for something that a post embeds from another site: a player for a video, and otherwise a link. */
final class Embeds {
    /** Matches "https://www.youtube.com/watch?v=abc" and "https://youtu.be/abc". */
    private static final Pattern YOUTUBE_URL =
            Pattern.compile("https?://(?:www\\.|m\\.)?(?:youtube\\.com/(?:watch|shorts|embed)|youtu\\.be/).*");

    /** Matches "https://vimeo.com/123". */
    private static final Pattern VIMEO_URL = Pattern.compile("https?://(?:www\\.)?vimeo\\.com/\\d.*");

    /** Matches "https://example.com/talk". */
    private static final Pattern URL = Pattern.compile("https?://\\S++");

    /** Matches "dQw4w9WgXcQ". */
    private static final Pattern YOUTUBE_ID = Pattern.compile("^[\\w-]{11}");

    /** Matches "123". */
    private static final Pattern NUMBER = Pattern.compile("^\\d++");

    /** Matches "1f3a" and "ada/1f3a". */
    private static final Pattern GIST_ID = Pattern.compile("^(?:[\\w-]++/)?[0-9a-f]++");

    /** The services by the names of their shortcodes. */
    private static final Map<String, Service> SERVICES = Map.of(
            "youtube", new Service(YOUTUBE_ID, "https://youtu.be/"),
            "vimeo", new Service(NUMBER, "https://vimeo.com/"),
            "tweet", new Service(NUMBER, "https://x.com/i/status/"),
            "gist", new Service(GIST_ID, "https://gist.github.com/"));

    private record Service(Pattern id, String urlBeforeId) {}

    private Embeds() {}

    /** Only the shortcode's name says which service an id belongs to. Returns nothing if the value is no URL and no id. */
    static Optional<String> ofShortcode(String name, String urlOrId) {
        if (URL.matcher(urlOrId).matches()) {
            return Optional.of(ofUrl(urlOrId));
        }
        Service service = SERVICES.get(name);
        if (service == null || !service.id().matcher(urlOrId).matches()) {
            return Optional.empty();
        }
        return Optional.of(ofUrl(service.urlBeforeId() + urlOrId));
    }

    static String ofUrl(String url) {
        if (YOUTUBE_URL.matcher(url).matches()) {
            return BlockLayout.place(Markup.youtube(url.replace("&amp;", "&"), "", ""));
        }
        if (VIMEO_URL.matcher(url).matches()) {
            return BlockLayout.place(Markup.vimeo(url, ""));
        }
        return "<a href=\"" + url.replace("\"", "%22") + "\">" + url + "</a>";
    }
}
