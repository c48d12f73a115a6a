package org.devlog.bootstrap;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.devlog.application.testing.Http;

/** Fetches everything that a reader can find, by following every address in every answer. */
final class Crawl {
    /** Matches the path in a link, a source or a full address of the site, such as {@code href="/blog/a"}. */
    private static final Pattern ADDRESS = Pattern.compile("(?:=\"|\":\"|http://localhost:\\d+)(/[\\w./?=&%~+-]*)");

    /** Matches what cannot hold an author's text and is slow to make, such as {@code /images/card/1.png}. */
    private static final Pattern SKIPPED = Pattern.compile("/images/card/.*|/assets/(?!site/).*|//.*");

    private Crawl() {}

    /** Returns the text of each address that answered with 200. */
    static Map<String, String> from(Http site, Collection<String> more) {
        Deque<String> waiting = new ArrayDeque<>(List.of(
                "/",
                "/sitemap.xml",
                "/feed.xml",
                "/atom.xml",
                "/feed.json",
                "/api/tags",
                "/api/posts?per_page=100&include_content=true&include_images=true&include_preview=true"));
        waiting.addAll(more);
        Set<String> seen = new HashSet<>(waiting);
        Map<String, String> answers = new HashMap<>();
        while (!waiting.isEmpty()) {
            String address = waiting.pop();
            Http.Got answer = site.get(address);
            if (answer.status() == 200) {
                answers.put(address, answer.text());
                ADDRESS.matcher(answer.text())
                        .results()
                        .map(found -> found.group(1))
                        .filter(path -> !SKIPPED.matcher(path).matches() && seen.add(path))
                        .forEach(waiting::add);
            }
        }
        return answers;
    }
}
