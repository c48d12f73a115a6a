package org.devlog.siteimport.syntax.shortcode;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.devlog.domain.link.Link;
import org.devlog.format.text.Html;
import org.devlog.siteimport.site.Entry;
import org.devlog.siteimport.site.SiteIndex;
import org.devlog.siteimport.site.SlashPaths;
import org.devlog.siteimport.site.TranslationContext;
import org.devlog.siteimport.syntax.liquid.Arguments;
import org.devlog.siteimport.syntax.markdown.Markup;
import org.devlog.siteimport.syntax.markdown.Prose;

/** Guesses that a blog's own shortcode was a link, if one of its arguments is an address or names a post. */
public record LinkShortcodes(TranslationContext translation) {
    /** Matches "https://example.com" and "mailto:me@example.com". */
    private static final Pattern FULL_ADDRESS = Pattern.compile("(?:https?://|mailto:)\\S+");

    /** Matches "ref" in the name of a shortcode for links, such as "postref". */
    private static final Pattern LINK_NAME = Pattern.compile("ref|link|url|post|page|article");

    /**
     * Matches a link that stands where an address belongs, such as {@code ]([Title](/a)} or {@code href="<a href="/a">/a</a>}.
     * Group 1 is what comes before it. The address is group 2 or group 3.
     */
    private static final Pattern LINK_AS_ADDRESS = Pattern.compile("(?m)(]\\( ?|^ {0,3}\\[[^]^\\n]++]: ++|href=[\"'])"
            + "(?:\\[(?:[^\\[\\]\\\\\\n]++|\\\\.)*+]\\(([^\\s()]*+)\\)|<a href=\"([^\"<>]*+)\">[^<>]*+</a>)");

    /** A shortcode does not know where it stands. In {@code [x]({% ref "a.md" %})} only its address is wanted. */
    public static void reduceToAddresses(Prose prose) {
        prose.replace(LINK_AS_ADDRESS, link -> link.group(1) + link.group(link.group(2) == null ? 3 : 2));
    }

    Optional<String> markdownOf(String name, Arguments arguments, String inner) {
        String address = arguments.get(0, "href", "url", "link", "src", "path", "page", "post", "slug", "file", "to");
        String text = inner.isBlank() ? arguments.get(1, "title", "label", "name") : inner;
        Optional<String> toPost = linkToPost(name, address, text);
        boolean isAddress = FULL_ADDRESS.matcher(address).matches()
                || !arguments.named("href", "link").isEmpty();
        if (toPost.isPresent() || !isAddress) {
            return toPost;
        }
        if (text.isBlank()) {
            // A bare address is written as HTML, since it often stands within a line of HTML.
            return Optional.of("<a href=\"" + Html.escape(address) + "\">" + Html.escape(address) + "</a>");
        }
        return Optional.of(Markup.link(text, address));
    }

    /** A plain word, as in <code>{% icon "about" %}</code>, names a post only if the shortcode's name suggests a link. */
    private Optional<String> linkToPost(String name, String address, String text) {
        String path = SlashPaths.withoutQueryOrFragment(address);
        boolean mayNamePost = LINK_NAME.matcher(name).find() || path.contains("/") || path.contains(".");
        if (!mayNamePost || SlashPaths.join(path).isEmpty() || Link.leadsElsewhere(address)) {
            return Optional.empty();
        }
        return postAt(path).map(post -> {
            // The title of a post that readers do not see must stay private.
            String title = post.isVisible() ? post.keys().text("title").orElse(path) : path;
            String target = translation.linkTo(post) + address.substring(path.length());
            return Markup.link(text.isBlank() ? Markup.escaped(title) : text, target);
        });
    }

    /** Looks beside the file, then for an old address, and then for the only post whose path ends like this one. */
    private Optional<Entry> postAt(String path) {
        SiteIndex index = translation.index();
        String folder = SlashPaths.folder(translation.entry().path());
        String ending = "/" + SlashPaths.join(path);
        List<Entry> named = index.named(SlashPaths.pageName(SlashPaths.join(path))).stream()
                .filter(post -> ("/" + post.path()).contains(ending))
                .toList();
        return index.entryOfFile(SlashPaths.join(folder, path))
                .or(() -> index.entryAt(path))
                .or(() -> named.size() == 1 ? Optional.of(named.get(0)) : Optional.empty());
    }
}
