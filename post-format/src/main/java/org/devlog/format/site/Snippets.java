package org.devlog.format.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.devlog.domain.link.Link;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;

/**
 * The owner's HTML for the head of every page and for the end of every post.
 *
 * @param hosts the hosts that this HTML may load from
 */
public record Snippets(String head, String afterPost, List<String> hosts) {
    public static final String HEAD = "head.html";
    public static final String AFTER_POST = "after-post.html";

    /**
     * Matches an address such as {@code https://giscus.app/client.js} or {@code //giscus.app}. The group is its host.
     */
    private static final Pattern ADDRESS_WITH_HOST = Pattern.compile("^(?:\\w+:)?//([^/?#]*).*");

    private static final String LOADING_ELEMENTS = "script[src], iframe[src], link[rel=stylesheet], form[action]";
    private static final String INLINE_CODE =
            "script:not([src]):not([type*=json]), style, [style], [onload], [onclick]";

    /** Returns a warning for each thing in a snippet that the pages' Content Security Policy will block. */
    public static List<String> warningsFor(String html, List<String> hosts) {
        Element snippet = Jsoup.parseBodyFragment(html).body();
        List<String> warnings = new ArrayList<>();
        for (String host : hostsUsedBy(snippet)) {
            if (hosts.stream().noneMatch(allowed -> covers(allowed, host))) {
                warnings.add("Browsers will not load from " + host + " until it is among the \"hosts\" in "
                        + SiteBundle.SETTINGS + ".");
            }
        }
        if (!snippet.select(INLINE_CODE).isEmpty()) {
            warnings.add("Browsers will not run inline script or style."
                    + " Put it in a file in .site, and load that from /assets/site/NAME.");
        }
        return warnings;
    }

    private static List<String> hostsUsedBy(Element snippet) {
        return snippet.select(LOADING_ELEMENTS).stream()
                .map(element -> element.attr("src") + element.attr("href") + element.attr("action"))
                .filter(Link::leadsElsewhere)
                .map(address ->
                        ADDRESS_WITH_HOST.matcher(address).replaceFirst("$1").toLowerCase(Locale.ROOT))
                .distinct()
                .toList();
    }

    /** An allowed host such as {@code *.example.com} covers all of its subdomains. */
    private static boolean covers(String allowed, String host) {
        return allowed.equals(host) || (allowed.startsWith("*.") && host.endsWith(allowed.substring(1)));
    }
}
