package org.devlog.format.markdown;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;

/** Replaces a frame: with a placeholder for a video, with a confined frame from a host that the owner allows, or with a link. */
final class Frames {
    private static final Pattern YOUTUBE =
            Pattern.compile("https?://(?:www\\.)?youtube(?:-nocookie)?\\.com/embed/([\\w-]+)/?(?:\\?.*)?");
    private static final Pattern VIMEO = Pattern.compile("https?://player\\.vimeo\\.com/video/(\\d+)/?(?:[?#].*)?");
    private static final Pattern SECURE = Pattern.compile("https://(([a-zA-Z0-9.-]+)(?::\\d+)?)(?:[/?#].*)?");
    private static final String SANDBOX = "allow-scripts allow-same-origin allow-forms allow-popups allow-presentation";

    private final LinkTargets targets;
    private final OwnHtml own;
    private final Notices notices;
    private final Set<String> origins = new TreeSet<>();

    Frames(LinkTargets targets, OwnHtml own, Notices notices) {
        this.targets = targets;
        this.own = own;
        this.notices = notices;
    }

    /** Lists the origins that the page may frame. */
    Set<String> origins() {
        return origins;
    }

    /** Returns nothing for a tag that names no address to follow. */
    Optional<String> replace(RawTag tag) {
        Map<String, String> attributes = tag.attributes();
        String written = attributes
                .getOrDefault("src", attributes.getOrDefault("data", ""))
                .strip();
        String address = written.startsWith("//") ? "https:" + written : written;
        String title = Text.oneLine(attributes.getOrDefault("title", ""));
        if (address.isEmpty() || !SafeAttributes.isSafe(address)) {
            return Optional.empty();
        }
        return Optional.of(video(address, title)
                .orElseGet(() -> frameOrLink(tag, address, title, attributes.getOrDefault("height", ""))));
    }

    private Optional<String> video(String address, String title) {
        Matcher youtube = YOUTUBE.matcher(address);
        if (youtube.matches()) {
            String id = youtube.group(1);
            String list = parameter(address, "list", "list");
            String page = (id.equals("videoseries")
                    ? "playlist?" + list.replace("&", "")
                    : "watch?v=" + id + list + parameter(address, "start", "t"));
            String player = "/embed/" + id + "?autoplay=1" + list + parameter(address, "start", "start")
                    + parameter(address, "end", "end");
            return Optional.of(placeholder(
                    "YouTube", title, "https://www.youtube.com/" + page, "https://www.youtube-nocookie.com", player));
        }
        Matcher vimeo = VIMEO.matcher(address);
        if (vimeo.matches()) {
            String key = parameter(address, "h", "h");
            String page = "https://vimeo.com/" + vimeo.group(1) + key.replace("&h=", "/");
            return Optional.of(placeholder(
                    "Vimeo",
                    title,
                    page,
                    "https://player.vimeo.com",
                    "/video/" + vimeo.group(1) + "?autoplay=1&dnt=1" + key));
        }
        return Optional.empty();
    }

    /** It is a link to the video, until a script makes a click load the player in its place. */
    private String placeholder(String service, String title, String page, String origin, String player) {
        origins.add(origin);
        boolean generic = title.isEmpty() || title.equalsIgnoreCase(service + " video player");
        return own.standIn("<a class=\"embed\" href=\"" + Html.escape(page) + "\" data-frame=\""
                + Html.escape(origin + player) + "\"><strong>"
                + Html.escape(generic ? targets.word("play_video", "Play the video") : title) + "</strong> <small>"
                + Html.escape(targets.word("video_on", "on {service}").replace("{service}", service)) + "</small></a>");
    }

    private String frameOrLink(RawTag tag, String address, String title, String height) {
        Matcher secure = SECURE.matcher(address);
        String host = secure.matches() ? secure.group(2).toLowerCase(Locale.ROOT) : "";
        if (!host.isEmpty() && targets.allowsFrame(host)) {
            origins.add("https://" + secure.group(1));
            return own.standIn("<iframe src=\"" + Html.escape(address) + "\" title=\""
                    + Html.escape(title.isEmpty() ? host : title) + "\""
                    + (height.matches("\\d{1,4}(?:px)?") ? " height=\"" + height.replace("px", "") + "\"" : "")
                    + " sandbox=\"" + SANDBOX
                    + "\" referrerpolicy=\"strict-origin\" loading=\"lazy\" allowfullscreen></iframe>");
        }
        notices.addUnlessAllowed(
                tag.line(),
                "A frame is shown as a link."
                        + (host.isEmpty() ? "" : " To show it, add " + host + " to DEVLOG_FRAME_HOSTS on the server."),
                host);
        return "<a class=\"framed\" href=\"" + Html.escape(address) + "\">"
                + Html.escape(title.isEmpty() ? address : title) + "</a> ";
    }

    /** Returns one parameter of an address under another name, as the end of a query, or nothing. */
    private static String parameter(String address, String name, String as) {
        return Pattern.compile("[?&]" + name + "=([\\w-]+)")
                .matcher(address)
                .results()
                .findFirst()
                .map(found -> "&" + as + "=" + found.group(1))
                .orElse("");
    }
}
