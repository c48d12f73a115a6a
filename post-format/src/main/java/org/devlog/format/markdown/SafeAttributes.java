package org.devlog.format.markdown;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The last word on each element's attributes, whether Markdown or raw HTML made it. */
final class SafeAttributes {
    private static final Pattern SCHEME = Pattern.compile("([^/?#:]*):");
    private static final Set<String> SAFE_SCHEMES =
            Set.of("http", "https", "mailto", "tel", "ftp", "irc", "ircs", "xmpp", "matrix");
    private static final Pattern INLINE_IMAGE = Pattern.compile("data:image/(?:png|gif|jpeg|webp);base64,");
    private static final Pattern CANDIDATE = Pattern.compile("([^\\s,]++)(\\s++[\\d.]++[wx])?");

    private final LinkTargets targets;
    private final Set<String> anchors = new HashSet<>();
    private final Set<String> languages = new TreeSet<>();

    private boolean math;
    private boolean reacts;

    SafeAttributes(LinkTargets targets) {
        this.targets = targets;
    }

    Set<String> anchors() {
        return anchors;
    }

    RenderedHtml.Needs needs(Set<String> frameOrigins) {
        Set<String> highlighted = new TreeSet<>(languages);
        boolean diagrams = highlighted.remove(CodeRenderer.DIAGRAM);
        return new RenderedHtml.Needs(highlighted, math, diagrams, reacts || !frameOrigins.isEmpty(), frameOrigins);
    }

    /** Finds the images in a {@code srcset}. The first group is an address, and the second its width or density. */
    static Stream<MatchResult> candidates(String srcset) {
        return CANDIDATE.matcher(srcset).results();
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
            case "video", "audio", "source", "track" -> media(element, attributes);
            default -> {}
        }
        String classes = attributes.getOrDefault("class", "");
        math |= classes.startsWith("math");
        reacts |= classes.equals("footnotes") || attributes.containsKey("media");
        Optional.ofNullable(attributes.get("id")).ifPresent(anchors::add);
    }

    private void link(Map<String, String> attributes) {
        attributes.computeIfPresent("href", (name, href) -> isSafe(href) ? targets.href(href) : null);
        Optional.ofNullable(attributes.get("name")).ifPresent(anchors::add);
    }

    /** A player fetches nothing from another host until it is started. */
    private void media(String element, Map<String, String> attributes) {
        if (element.equals("video") || element.equals("audio")) {
            attributes.put("controls", "");
            String src = attributes.getOrDefault("src", "");
            attributes.put(
                    "preload", src.isEmpty() || org.devlog.domain.link.Link.leadsElsewhere(src) ? "none" : "metadata");
        }
        attributes.computeIfPresent("src", (name, src) -> isSafe(src) ? targets.href(src) : null);
        attributes.computeIfPresent(
                "poster",
                (name, poster) -> isSafe(poster) ? targets.picture(poster).src() : null);
        attributes.computeIfPresent(
                "srcset",
                (name, all) -> candidates(all)
                        .filter(candidate -> isSafe(candidate.group(1)))
                        .map(candidate ->
                                targets.picture(candidate.group(1)).src() + requireNonNullElse(candidate.group(2), ""))
                        .collect(Collectors.joining(", ")));
    }

    private void image(Map<String, String> attributes) {
        String src = attributes.remove("src");
        attributes.putIfAbsent("alt", "");
        if (src == null || !(isSafe(src) || isInlineImage(src))) {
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
            attributes.put("sizes", LinkTargets.Picture.SIZES);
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

    static boolean isInlineImage(String address) {
        return INLINE_IMAGE.matcher(address).lookingAt();
    }

    /** Anything before a colon that is not a known scheme is refused, however it is spelled. */
    static boolean isSafe(String address) {
        Matcher scheme = SCHEME.matcher(address);
        return !scheme.lookingAt() || SAFE_SCHEMES.contains(scheme.group(1).toLowerCase(Locale.ROOT));
    }
}
