package org.devlog.format.markdown.safehtml;

import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.link.Link;
import org.devlog.format.markdown.model.LinkTargets;
import org.devlog.format.markdown.model.RenderedHtml;
import org.devlog.format.markdown.syntax.Formula;
import org.jspecify.annotations.Nullable;

/**
 * The last step for the attributes of every element, whether Markdown or raw HTML made it. It removes unsafe addresses,
 * resolves the others, and notes the page's anchors and what the page has to load.
 */
final class SafeAttributes {
    private static final String DIAGRAM_LANGUAGE = "mermaid";

    /** Matches the character after the name of a language, such as the comma in {@code rust,ignore}. */
    private static final Pattern END_OF_LANGUAGE = Pattern.compile("[^\\w+#-]");

    private final LinkTargets targets;
    private final Set<String> anchors = new HashSet<>();
    private final Set<String> languages = new TreeSet<>();

    private boolean hasMath;
    private boolean hasChemistry;
    private boolean interactive;

    SafeAttributes(LinkTargets targets) {
        this.targets = targets;
    }

    Set<String> anchors() {
        return anchors;
    }

    RenderedHtml.Needs needs(Set<String> frameOrigins) {
        Set<String> highlighted = new TreeSet<>(languages);
        boolean diagrams = highlighted.remove(DIAGRAM_LANGUAGE);
        return new RenderedHtml.Needs(
                highlighted, hasMath, hasChemistry, diagrams, interactive || !frameOrigins.isEmpty(), frameOrigins);
    }

    void finish(String element, Map<String, String> attributes) {
        switch (element) {
            case "a" -> link(attributes);
            case "img" -> image(attributes);
            case "pre" -> {
                languages.add("");
                attributes.put("tabindex", "0");
            }
            // Code blocks and tables scroll sideways on a narrow screen. A keyboard can scroll only what has the focus.
            case "table" -> attributes.put("tabindex", "0");
            case "code" -> language(attributes.getOrDefault("class", ""), attributes);
            case "input" -> {
                attributes.putIfAbsent("aria-label", "Done");
                attributes.put("disabled", "");
            }
            case "video", "audio", "source", "track" -> media(element, attributes);
            default -> {}
        }
        String classes = attributes.getOrDefault("class", "");
        hasMath |= classes.startsWith("math");
        hasChemistry |= classes.endsWith(Formula.CHEMISTRY_CLASS);
        interactive |= classes.equals("footnotes") || attributes.containsKey("media");
        addAnchor(attributes.get("id"));
    }

    private void addAnchor(@Nullable String anchor) {
        if (anchor != null) {
            anchors.add(anchor);
        }
    }

    private void link(Map<String, String> attributes) {
        attributes.computeIfPresent("href", (name, href) -> SafeAddresses.isSafe(href) ? targets.href(href) : null);
        addAnchor(attributes.get("name"));
    }

    /** A player fetches nothing from another host until it is started. */
    private void media(String element, Map<String, String> attributes) {
        if (element.equals("video") || element.equals("audio")) {
            attributes.put("controls", "");
            String src = attributes.getOrDefault("src", "");
            attributes.put("preload", src.isEmpty() || Link.leadsElsewhere(src) ? "none" : "metadata");
        }
        attributes.computeIfPresent("src", (name, src) -> SafeAddresses.isSafe(src) ? targets.href(src) : null);
        attributes.computeIfPresent(
                "poster",
                (name, poster) ->
                        SafeAddresses.isSafe(poster) ? targets.picture(poster).src() : null);
        attributes.computeIfPresent("srcset", (name, srcset) -> safeSrcset(srcset));
    }

    private String safeSrcset(String srcset) {
        return SafeAddresses.imagesIn(srcset)
                .filter(image -> SafeAddresses.isSafe(image.address()))
                .map(image -> targets.picture(image.address()).src() + image.size())
                .collect(Collectors.joining(", "));
    }

    private void image(Map<String, String> attributes) {
        String src = attributes.remove("src");
        attributes.putIfAbsent("alt", "");
        if (src == null || !SafeAddresses.isSafeForImage(src)) {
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
            String info = className.substring("language-".length());
            String language = END_OF_LANGUAGE.split(info, 2)[0].toLowerCase(Locale.ROOT);
            attributes.put("class", "language-" + language);
            languages.add(language);
        }
    }
}
