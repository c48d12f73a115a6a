package org.devlog.format.markdown.safehtml;

import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.text.Html;

/**
 * Replaces a frame in a post. A video from YouTube or Vimeo becomes a placeholder. A frame from a host that the owner
 * allows becomes a sandboxed frame. Any other frame becomes a link.
 */
final class Frames {
    /** Matches {@code https://www.youtube.com/embed/abc?start=9}. The group is the video's id. */
    private static final Pattern YOUTUBE =
            Pattern.compile("https?://(?:www\\.)?youtube(?:-nocookie)?\\.com/embed/([\\w-]+)/?(?:\\?.*)?");

    /** Matches {@code https://player.vimeo.com/video/123}. The group is the video's id. */
    private static final Pattern VIMEO = Pattern.compile("https?://player\\.vimeo\\.com/video/(\\d+)/?(?:[?#].*)?");

    /**
     * Matches {@code https://maps.example:8443/x}. Group 1 is the host with its port, and group 2 is the host alone.
     */
    private static final Pattern HTTPS_ADDRESS = Pattern.compile("https://(([a-zA-Z0-9.-]+)(?::\\d+)?)(?:[/?#].*)?");

    /** Matches one parameter of a query, such as {@code &start=9}. The groups are its name and its value. */
    private static final Pattern PARAMETER = Pattern.compile("[?&](\\w+)=([\\w-]+)");

    /** Matches {@code 400} or {@code 400px}. */
    private static final Pattern HEIGHT = Pattern.compile("\\d{1,4}(?:px)?");

    private static final String SANDBOX = "allow-scripts allow-same-origin allow-forms allow-popups allow-presentation";

    private final LinkTargets targets;
    private final TrustedHtml trusted;
    private final Notices notices;
    private final Set<String> origins = new TreeSet<>();

    Frames(LinkTargets targets, TrustedHtml trusted, Notices notices) {
        this.targets = targets;
        this.trusted = trusted;
        this.notices = notices;
    }

    /** Lists the origins that the page may frame. */
    Set<String> origins() {
        return origins;
    }

    /** Returns the HTML that replaces a frame's tag, or nothing if the tag has no safe address. */
    Optional<String> replace(RawTag tag) {
        Map<String, String> attributes = tag.html().attributes();
        String written = attributes
                .getOrDefault("src", attributes.getOrDefault("data", ""))
                .strip();
        String address = written.startsWith("//") ? "https:" + written : written;
        String title = Text.oneLine(attributes.getOrDefault("title", ""));
        if (address.isEmpty() || !SafeAddresses.isSafe(address)) {
            return Optional.empty();
        }
        Matcher youtube = YOUTUBE.matcher(address);
        if (youtube.matches()) {
            return Optional.of(youtube(youtube.group(1), address, title));
        }
        Matcher vimeo = VIMEO.matcher(address);
        if (vimeo.matches()) {
            return Optional.of(vimeo(vimeo.group(1), address, title));
        }
        return Optional.of(frameOrLink(tag, address, title, attributes.getOrDefault("height", "")));
    }

    private String youtube(String id, String address, String title) {
        String list = parameter(address, "list", "&list=");
        String page = id.equals("videoseries")
                ? "playlist?" + parameter(address, "list", "list=")
                : "watch?v=" + id + list + parameter(address, "start", "&t=");
        String player = "/embed/" + id + "?autoplay=1" + list + parameter(address, "start", "&start=")
                + parameter(address, "end", "&end=");
        return videoLink(
                "YouTube", title, "https://www.youtube.com/" + page, "https://www.youtube-nocookie.com", player);
    }

    /** The parameter "h" is the key of an unlisted video. */
    private String vimeo(String id, String address, String title) {
        String page = "https://vimeo.com/" + id + parameter(address, "h", "/");
        String player = "/video/" + id + "?autoplay=1&dnt=1" + parameter(address, "h", "&h=");
        return videoLink("Vimeo", title, page, "https://player.vimeo.com", player);
    }

    /** Writes a link to the video's page. In the browser, a script makes a click on it load the player instead. */
    private String videoLink(String service, String title, String page, String origin, String player) {
        origins.add(origin);
        boolean hasNoOwnTitle = title.isEmpty() || title.equalsIgnoreCase(service + " video player");
        String label = hasNoOwnTitle ? targets.word("play_video", "Play the video") : title;
        String onService = targets.word("video_on", "on {service}").replace("{service}", service);
        return trusted.placeholderFor("<a class=\"embed\" href=\"" + Html.escape(page) + "\" data-frame=\""
                + Html.escape(origin + player) + "\"><strong>" + Html.escape(label) + "</strong> <small>"
                + Html.escape(onService) + "</small></a>");
    }

    private String frameOrLink(RawTag tag, String address, String title, String height) {
        Matcher secure = HTTPS_ADDRESS.matcher(address);
        String host = secure.matches() ? secure.group(2).toLowerCase(Locale.ROOT) : "";
        if (!host.isEmpty() && targets.allowsFrame(host)) {
            origins.add("https://" + secure.group(1));
            return sandboxedFrame(address, title.isEmpty() ? host : title, height);
        }
        String cure = host.isEmpty() ? "" : " To show it, add " + host + " to DEVLOG_FRAME_HOSTS on the server.";
        notices.addUnlessAllowed(tag.line(), "A frame is shown as a link." + cure, host);
        String label = title.isEmpty() ? address : title;
        return "<a class=\"framed\" href=\"" + Html.escape(address) + "\">" + Html.escape(label) + "</a> ";
    }

    private String sandboxedFrame(String address, String title, String height) {
        String heightAttribute = HEIGHT.matcher(height).matches() ? " height=\"" + height.replace("px", "") + "\"" : "";
        return trusted.placeholderFor(
                "<iframe src=\"" + Html.escape(address) + "\" title=\"" + Html.escape(title) + "\""
                        + heightAttribute + " sandbox=\"" + SANDBOX
                        + "\" referrerpolicy=\"strict-origin\" loading=\"lazy\" allowfullscreen></iframe>");
    }

    /** Returns the prefix and the value of a query parameter, or the empty string if the address does not have it. */
    private static String parameter(String address, String name, String prefix) {
        Matcher parameter = PARAMETER.matcher(address);
        while (parameter.find()) {
            if (parameter.group(1).equals(name)) {
                return prefix + parameter.group(2);
            }
        }
        return "";
    }
}
