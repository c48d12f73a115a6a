package org.devlog.domain.catalog;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * Recognises the addresses that most generators give to feeds, tags and lists. Letter case does not count. Anyone can
 * send a path, so each method reads it only a few times over.
 */
final class UsualAddresses {
    private static final List<String> TAG_FOLDERS = List.of("/tag", "/tags", "/category", "/categories");
    private static final List<String> LISTS = List.of("/posts", "/blog", "/archive", "/archives");
    private static final List<String> FEED_FOLDERS = List.of("/feed", "/feeds");
    private static final List<String> FEED_EXTENSIONS = List.of(".xml", ".rss", ".atom", ".json");
    private static final List<String> HTML = List.of(".html");
    private static final String INDEX = "/index.html";

    /** The endings of feeds. Where one is the end of another, the longer one comes first. */
    private static final List<String> FEEDS = feedEndings();

    private UsualAddresses() {}

    /** Returns the page that a feed belongs to: {@code /tags/java} for {@code /tags/java/feed}. The home page is "". */
    static Optional<String> pageOfFeed(String path) {
        String page = withoutEnding(path, FEEDS);
        return page.equals(path) ? Optional.empty() : Optional.of(withoutEnding(page, FEED_FOLDERS));
    }

    static boolean hasFeedExtension(String path) {
        return FEED_EXTENSIONS.stream().anyMatch(path::endsWith);
    }

    /** Returns the tag of a tag's page: {@code java} for {@code /category/java.html}. */
    static Optional<String> tagOf(String path) {
        int slash = path.lastIndexOf('/');
        String folders = path.substring(0, slash + 1).toLowerCase(Locale.ROOT);
        String file = path.substring(slash + 1);
        if (file.isEmpty() || TAG_FOLDERS.stream().noneMatch(folder -> folders.contains(folder + "/"))) {
            return Optional.empty();
        }
        String name = withoutEnding(file, HTML);
        return Optional.of(name.isEmpty() ? file : name);
    }

    /** Recognises the list of all tags, such as {@code /categories} or {@code /blog/tags.html}. */
    static boolean isTagIndex(String path) {
        String page = withoutEnding(path, HTML);
        String parent = withoutEnding(page, TAG_FOLDERS);
        return !parent.equals(page) && parent.lastIndexOf('/') <= 0;
    }

    /** Recognises a list of all posts, such as {@code /archives.html}. The empty path is the home page. */
    static boolean isList(String path) {
        return path.isEmpty() || LISTS.contains(withoutEnding(path, HTML).toLowerCase(Locale.ROOT));
    }

    /** Returns the first page of a list: {@code /posts} for {@code /posts/page/2/index.html} or {@code /posts/page2}. */
    static String firstPageOf(String path) {
        String page = path.endsWith(INDEX) ? path.substring(0, path.length() - INDEX.length()) : path;
        int number = page.length();
        while (number > 0 && page.charAt(number - 1) >= '0' && page.charAt(number - 1) <= '9') {
            number--;
        }
        String beforeNumber = page.substring(0, number);
        String list = withoutEnding(beforeNumber, List.of("/page", "/page/"));
        return number < page.length() && !list.equals(beforeNumber) ? list : page;
    }

    /** Removes the first of these endings that the text has. */
    private static String withoutEnding(String text, List<String> endings) {
        for (String ending : endings) {
            int start = text.length() - ending.length();
            if (text.regionMatches(true, start, ending, 0, ending.length())) {
                return text.substring(0, start);
            }
        }
        return text;
    }

    private static List<String> feedEndings() {
        List<String> endings = new ArrayList<>();
        for (String name : List.of("/feed", "/rss", "/rss2", "/atom")) {
            for (String rest : List.of("/index.xml", INDEX, ".xml", ".rss", ".atom", "")) {
                endings.add(name + rest);
            }
        }
        endings.addAll(List.of("/index.xml", "/index.rss", "/index.atom", "/feed.json"));
        return List.copyOf(endings);
    }
}
