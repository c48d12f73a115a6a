package org.devlog.format.markdown.safehtml;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.owasp.html.HtmlPolicyBuilder;
import org.owasp.html.HtmlSanitizer;
import org.owasp.html.HtmlStreamEventReceiver;
import org.owasp.html.PolicyFactory;

/**
 * The HTML elements and attributes that a post may use. HTML that has passed this list is not safe yet:
 * {@link SafeAttributes} must still check every address in it.
 */
public final class AllowList {
    private static final String ELEMENTS =
            "a abbr audio b bdi blockquote br caption center cite code col colgroup dd del details dfn div dl dt"
                    + " em figcaption figure h1 h2 h3 h4 h5 h6 hr i img input ins kbd li mark ol p picture pre q rp rt"
                    + " ruby s samp section small source span strike strong sub summary sup table tbody td tfoot th"
                    + " thead time tr track tt u ul var video wbr";
    private static final Set<String> NAMES = Set.of(ELEMENTS.split(" "));

    /**
     * Matches the classes that the renderer itself writes, such as {@code language-java} or {@code alert alert-note}.
     */
    private static final Pattern CLASSES = Pattern.compile(
            "language-\\S+|anchor|alert[a-z -]*|footnote[a-z-]*|code|line|framed|wide|unbroken|math(?: math-display)?");

    /** Matches {@code 300} or {@code 50%}. */
    private static final Pattern NUMBER_OR_PERCENT = Pattern.compile("\\d{1,9}%?");

    /** Matches {@code 12}. */
    private static final Pattern WHOLE_NUMBER = Pattern.compile("\\d{1,9}");

    private static final PolicyFactory POLICY = new HtmlPolicyBuilder()
            .allowElements(ELEMENTS.split(" "))
            .allowWithoutAttributes("span")
            .allowUrlProtocols("http", "https", "mailto", "tel", "ftp", "irc", "ircs", "xmpp", "matrix", "data")
            .allowAttributes("id", "title", "lang", "dir", "align", "aria-label")
            .globally()
            .allowAttributes("class")
            .matching(CLASSES)
            .globally()
            .allowAttributes("width", "height", "colspan", "rowspan", "start")
            .matching(NUMBER_OR_PERCENT)
            .globally()
            .allowAttributes("href", "name")
            .onElements("a")
            .allowAttributes("src", "alt")
            .onElements("img")
            .allowAttributes("src", "type", "controls", "loop", "muted", "autoplay", "playsinline", "poster")
            .onElements("video", "audio", "source")
            .allowAttributes("srcset", "media")
            .onElements("source")
            .allowAttributes("src", "kind", "srclang", "label", "default")
            .onElements("track")
            .allowAttributes("data-line")
            .matching(WHOLE_NUMBER)
            .onElements("span", "mark", "ins", "del")
            .allowAttributes(TrustedHtml.INDEX_ATTRIBUTE)
            .matching(WHOLE_NUMBER)
            .onElements(TrustedHtml.ELEMENT)
            .allowAttributes("type")
            .matching(true, "checkbox")
            .onElements("input")
            .allowAttributes("checked")
            .onElements("input")
            .allowAttributes("open")
            .onElements("details")
            .allowAttributes("scope")
            .onElements("th")
            .allowAttributes("datetime")
            .onElements("time")
            .toFactory();

    private AllowList() {}

    /** Receives what the allow-list lets through, with balanced tags and decoded text. */
    public interface Receiver {
        void open(String element, Map<String, String> attributes);

        default void close(String element) {}

        void text(String text);
    }

    static boolean allows(String element) {
        return NAMES.contains(element);
    }

    /** Returns the names of the attributes that one opening tag keeps. */
    static Set<String> keptAttributes(String name, String tag) {
        Set<String> kept = new HashSet<>();
        read(tag, new Receiver() {
            @Override
            public void open(String element, Map<String, String> attributes) {
                if (element.equals(name)) {
                    kept.addAll(attributes.keySet());
                }
            }

            @Override
            public void text(String text) {}
        });
        return kept;
    }

    public static void read(String html, Receiver receiver) {
        HtmlSanitizer.sanitize(html, POLICY.apply(new HtmlStreamEventReceiver() {
            @Override
            public void openDocument() {}

            @Override
            public void closeDocument() {}

            @Override
            public void openTag(String element, List<String> namesAndValues) {
                Map<String, String> attributes = new LinkedHashMap<>();
                for (int i = 0; i < namesAndValues.size(); i += 2) {
                    attributes.put(namesAndValues.get(i), namesAndValues.get(i + 1));
                }
                receiver.open(element, attributes);
            }

            @Override
            public void closeTag(String element) {
                receiver.close(element);
            }

            @Override
            public void text(String text) {
                receiver.text(text);
            }
        }));
    }
}
