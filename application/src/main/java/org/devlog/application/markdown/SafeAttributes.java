package org.devlog.application.markdown;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The last word on each element's attributes, whether Markdown or raw HTML made it. */
final class SafeAttributes {
    private static final Pattern SCHEME = Pattern.compile("([^/?#:]*):");
    private static final Set<String> SAFE_SCHEMES =
            Set.of("http", "https", "mailto", "tel", "ftp", "irc", "ircs", "xmpp", "matrix");
    private static final Pattern INLINE_IMAGE = Pattern.compile("data:image/(?:png|gif|jpeg|webp);base64,");
    private static final String SIZES = "(min-width: 46rem) 43rem, 100vw";

    private final LinkTargets targets;
    private final Set<String> anchors = new HashSet<>();
    private final Set<String> languages = new TreeSet<>();

    SafeAttributes(LinkTargets targets) {
        this.targets = targets;
    }

    Set<String> anchors() {
        return anchors;
    }

    Set<String> languages() {
        return languages;
    }

    void finish(String element, Map<String, String> attributes) {
        switch (element) {
            case "a" -> link(attributes);
            case "img" -> image(attributes);
            case "pre" -> {
                languages.add("");
                attributes.put("tabindex", "0");
            }
            // Both scroll sideways on a narrow screen, which a keyboard can do only once they take the focus.
            case "table" -> attributes.put("tabindex", "0");
            case "code" -> language(attributes.getOrDefault("class", ""), attributes);
            case "input" ->
                attributes.putAll(new TreeMap<>(Map.of("type", "checkbox", "disabled", "", "aria-label", "Done")));
            case "video", "audio", "source" ->
                attributes.computeIfPresent("src", (name, src) -> isSafe(src) ? targets.href(src) : null);
            default -> {}
        }
        Optional.ofNullable(attributes.get("id")).ifPresent(anchors::add);
    }

    private void link(Map<String, String> attributes) {
        attributes.computeIfPresent("href", (name, href) -> isSafe(href) ? targets.href(href) : null);
        Optional.ofNullable(attributes.get("name")).ifPresent(anchors::add);
    }

    private void image(Map<String, String> attributes) {
        String src = attributes.remove("src");
        attributes.putIfAbsent("alt", "");
        if (src == null || !(isSafe(src) || INLINE_IMAGE.matcher(src).lookingAt())) {
            return;
        }
        LinkTargets.Picture picture = targets.picture(src);
        attributes.put("src", picture.src());
        boolean sized = attributes.containsKey("width") || attributes.containsKey("height");
        if (picture.width() > 0 && !sized) {
            attributes.put("width", String.valueOf(picture.width()));
            attributes.put("height", String.valueOf(picture.height()));
        }
        if (!picture.srcset().isEmpty()) {
            attributes.put("srcset", picture.srcset());
            attributes.put("sizes", SIZES);
        }
        attributes.put("loading", "lazy");
        attributes.put("decoding", "async");
    }

    /** An info string such as {@code rust,ignore} names its language first. */
    private void language(String className, Map<String, String> attributes) {
        if (className.startsWith("language-")) {
            String language = className
                    .substring("language-".length())
                    .split("[^\\w+#-]", 2)[0]
                    .toLowerCase(Locale.ROOT);
            attributes.put("class", "language-" + language);
            languages.add(language);
        }
    }

    /** Anything before a colon that is not a known scheme is refused, however it is spelled. */
    private static boolean isSafe(String address) {
        Matcher scheme = SCHEME.matcher(address);
        return !scheme.lookingAt() || SAFE_SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT));
    }
}
