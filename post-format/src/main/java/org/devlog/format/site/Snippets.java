package org.devlog.format.site;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.devlog.domain.link.Link;

/**
 * The owner's HTML for the head of every page and for the end of every post.
 *
 * @param hosts those that it may load from
 */
public record Snippets(String head, String afterPost, List<String> hosts) {
    public static final String HEAD = "head.html";
    public static final String AFTER_POST = "after-post.html";

    /** Says what in a snippet the pages' security policy will not let work. */
    public static List<String> adviceOn(String html, List<String> hosts) {
        org.jsoup.nodes.Element parsed = org.jsoup.Jsoup.parseBodyFragment(html).body();
        Stream<String> unnamed = parsed.select("script[src], iframe[src], link[rel=stylesheet], form[action]").stream()
                .map(element -> element.attr("src") + element.attr("href") + element.attr("action"))
                .filter(Link::leadsElsewhere)
                .map(address ->
                        address.replaceFirst("^(?:\\w+:)?//([^/?#]*).*", "$1").toLowerCase(Locale.ROOT))
                .distinct()
                .filter(host -> hosts.stream()
                        .noneMatch(named ->
                                named.equals(host) || (named.startsWith("*.") && host.endsWith(named.substring(1)))))
                .map(host -> "Browsers will not load from " + host + " until it is among the \"hosts\" in "
                        + SiteBundle.SETTINGS + ".");
        Stream<String> inline =
                parsed.select("script:not([src]):not([type*=json]), style, [style], [onload], [onclick]").stream()
                        .limit(1)
                        .map(
                                any ->
                                        "Browsers will not run inline script or style. Put it in a file in .site, and load that from /assets/site/NAME.");
        return Stream.concat(unnamed, inline).toList();
    }
}
