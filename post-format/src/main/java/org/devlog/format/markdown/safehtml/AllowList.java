package org.devlog.format.markdown.safehtml;

import static java.util.Map.entry;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The HTML elements and attributes that a post may use. HTML that has passed this list is not safe yet:
 * {@link SafeAttributes} must still check every address in it.
 *
 * <p>No element here changes how a browser reads its content, as {@code svg}, {@code math}, {@code noscript} or
 * {@code textarea} would. So text that is escaped stays text, in whatever way these elements are nested.
 */
final class AllowList {
    private static final Set<String> ELEMENTS =
            words("a abbr audio b bdi blockquote br caption center cite code col colgroup dd del details dfn div dl dt"
                    + " em figcaption figure h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt"
                    + " ruby s samp section small source span strike strong sub summary sup table tbody td tfoot th"
                    + " thead time tr track tt u ul var video wbr");

    private static final Set<String> GLOBAL_ATTRIBUTES =
            words("id title lang dir align aria-label class width height colspan rowspan start");

    private static final String PLAYER_ATTRIBUTES = "src type controls loop muted autoplay playsinline poster";

    private static final Map<String, Set<String>> ATTRIBUTES_BY_ELEMENT = Map.ofEntries(
            entry("a", words("href name")),
            entry("img", words("src alt")),
            entry("video", words(PLAYER_ATTRIBUTES)),
            entry("audio", words(PLAYER_ATTRIBUTES)),
            entry("source", words(PLAYER_ATTRIBUTES + " srcset media")),
            entry("track", words("src kind srclang label default")),
            entry("span", words("data-line")),
            entry("mark", words("data-line")),
            entry("ins", words("data-line")),
            entry("del", words("data-line")),
            entry("input", words("type checked")),
            entry("details", words("open")),
            entry("th", words("scope")),
            entry("time", words("datetime")),
            entry(TrustedHtml.ELEMENT, words(TrustedHtml.INDEX_ATTRIBUTE)));

    private static final Set<String> ADDRESS_ATTRIBUTES = words("href src poster");

    /**
     * Matches the classes that the renderer itself writes, such as {@code language-java} or {@code alert alert-note}.
     */
    private static final Pattern CLASSES =
            Pattern.compile("language-\\S+|anchor|alert[a-z -]*|footnote[a-z-]*|code|line|framed|wide|unbroken"
                    + "|math(?: math-display)?(?: math-chemistry)?");

    /** Matches {@code 300} or {@code 50%}. */
    private static final Pattern NUMBER_OR_PERCENT = Pattern.compile("\\d{1,9}%?");

    /** Matches {@code 12}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,9}");

    private AllowList() {}

    static boolean allows(String element) {
        return ELEMENTS.contains(element);
    }

    /**
     * Tells whether an element stays, given the attributes that it keeps. A link or an image without any does nothing,
     * and the only input that a post may have is the box of a task list.
     */
    static boolean keeps(String element, Map<String, String> keptAttributes) {
        return switch (element) {
            case "a", "img" -> !keptAttributes.isEmpty();
            case "input" -> "checkbox".equalsIgnoreCase(keptAttributes.get("type"));
            default -> allows(element);
        };
    }

    /** Returns the attributes that an element keeps, in their order. */
    static Map<String, String> keptAttributes(
            String element, Iterable<? extends Map.Entry<String, String>> attributes) {
        Map<String, String> kept = new LinkedHashMap<>();
        Set<String> own = ATTRIBUTES_BY_ELEMENT.getOrDefault(element, Set.of());
        for (Map.Entry<String, String> attribute : attributes) {
            String name = attribute.getKey();
            String value = ADDRESS_ATTRIBUTES.contains(name) ? asAddress(attribute.getValue()) : attribute.getValue();
            if ((GLOBAL_ATTRIBUTES.contains(name) || own.contains(name)) && allowsValue(name, value)) {
                kept.put(name, value);
            }
        }
        return kept;
    }

    private static boolean allowsValue(String attribute, String value) {
        return switch (attribute) {
            case "class" -> CLASSES.matcher(value).matches();
            case "width", "height", "colspan", "rowspan", "start" ->
                NUMBER_OR_PERCENT.matcher(value).matches();
            case "data-line", TrustedHtml.INDEX_ATTRIBUTE ->
                WHOLE_NUMBER.matcher(value).matches();
            default ->
                !ADDRESS_ATTRIBUTES.contains(attribute) || SafeAddresses.isSafe(value) || value.startsWith("data:");
        };
    }

    /** A browser ignores the spaces around an address, and the tabs and line ends in it. */
    private static String asAddress(String value) {
        return value.trim().replace("\t", "").replace("\n", "").replace("\r", "");
    }

    private static Set<String> words(String list) {
        return Set.of(list.split(" "));
    }
}
