package org.devlog.siteimport.export.wordpress;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.SlashPaths;

/** The files that were uploaded to a WordPress blog. WordPress calls them attachments. */
final class Uploads {
    /**
     * Matches "https://i0.wp.com/example.com/uploads/a.png?w=300". Group 1 is the blog's host, if any, and group 2 is
     * the path.
     */
    private static final Pattern FILE_ADDRESS =
            Pattern.compile("(?:(?:https?:)?//(?:i\\d\\.wp\\.com/)?([^/]+))?(/[^?#]*\\.\\w{2,5})(?:[?#].*)?");

    /** Matches "/wp-content/uploads/a.png", and WordPress.com's "/2020/01/a.png". */
    private static final Pattern UPLOAD_PATH =
            Pattern.compile("(?s).*/(?:uploads|files)/.*|/\\d{4}/\\d\\d/[^/]*(?<!\\.html)");

    /** Matches "https://" and "//" at the start of a URL. */
    private static final Pattern SCHEME = Pattern.compile("^(?:https?:)?//");

    /** Matches the last slash in "/cat/". */
    private static final Pattern TRAILING_SLASH = Pattern.compile("/$");

    private final Map<String, Upload> byId = new LinkedHashMap<>();
    private final Map<String, String> urlsByPage = new HashMap<>();
    private final Set<String> hosts = new HashSet<>();

    /** One uploaded file. {@code postId} is the post that it was uploaded to. */
    record Upload(String url, String alt, String caption, String postId) {}

    void add(WxrItems.Item attachment) {
        String url = attachment.get("wp:attachment_url");
        String alt = attachment.meta().getOrDefault("_wp_attachment_image_alt", "");
        byId.put(
                attachment.get("wp:post_id"),
                new Upload(url, alt, attachment.get("excerpt:encoded"), attachment.get("wp:post_parent")));
        urlsByPage.put(withoutTrailingSlash(attachment.get("link")), url);
        addHostOf(url);
    }

    void addHostOf(String url) {
        hosts.add(hostOf(url));
    }

    Optional<Upload> withId(String id) {
        return Optional.ofNullable(byId.get(id));
    }

    List<Upload> ofPost(String postId) {
        return byId.values().stream()
                .filter(upload -> upload.postId().equals(postId))
                .toList();
    }

    /** WordPress makes a page for each upload. For a link to such a page, returns the file's URL. Other links stay. */
    String directLink(String address) {
        return urlsByPage.getOrDefault(withoutTrailingSlash(address), address);
    }

    /** Returns the path of an address if the address leads to one of this blog's uploads. */
    Optional<String> pathIn(String address) {
        Matcher file = FILE_ADDRESS.matcher(address);
        if (!file.matches()) {
            return Optional.empty();
        }
        boolean onOwnHost = file.group(1) == null || hosts.contains(hostOf(file.group(1)));
        return onOwnHost && UPLOAD_PATH.matcher(file.group(2)).matches()
                ? Optional.of(file.group(2))
                : Optional.empty();
    }

    private static String withoutTrailingSlash(String address) {
        return TRAILING_SLASH.matcher(address).replaceFirst("");
    }

    private static String hostOf(String url) {
        String host = SlashPaths.firstSegment(SCHEME.matcher(url).replaceFirst(""));
        String withoutWww = host.startsWith("www.") ? host.substring("www.".length()) : host;
        return withoutWww.replace(".files.wordpress.com", ".wordpress.com");
    }
}
