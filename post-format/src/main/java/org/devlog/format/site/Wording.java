package org.devlog.format.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.devlog.domain.Text;
import org.devlog.format.Suggestions;
import org.devlog.format.Warning;
import org.devlog.format.frontmatter.Fields;

/**
 * The fixed texts of the site, such as "Page 2 of 5", in the site's language. A text that has no translation is given
 * in English.
 */
public record Wording(Map<String, String> all) {
    /** Matches a placeholder, such as <code>{n}</code>. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\w+)}");

    /** The regions in which Chinese is written in traditional characters. */
    private static final Set<String> TRADITIONAL_CHINESE = Set.of("TW", "HK", "MO");

    /** The script of each built-in language whose file does not name it, where that script is not Latin. */
    private static final Map<String, String> SCRIPTS = Map.of("zh", "Hans", "ja", "Jpan");

    private static final Fields ENGLISH = builtIn("en");

    /** The owner's texts override the built-in ones. */
    public static Wording of(Locale language, Fields overrides) {
        Fields builtIn = language.getLanguage().equals("en") ? ENGLISH : builtIn(withScript(language));
        return new Wording(ENGLISH.names().stream()
                .collect(Collectors.toUnmodifiableMap(
                        key -> key,
                        key -> overrides
                                .text(key)
                                .or(() -> builtIn.text(key))
                                .or(() -> ENGLISH.text(key))
                                .orElseThrow())));
    }

    /** Lists the names under which an owner's file may hold the words of a language, the most exact first. */
    public static List<String> namesOf(Locale language) {
        return Stream.of(language.toLanguageTag(), withScript(language), language.getLanguage())
                .distinct()
                .toList();
    }

    /** Returns the language, with its script if that is not the usual one: "zh" for zh-CN, and "zh-Hant" for zh-TW. */
    private static String withScript(Locale locale) {
        String language = locale.getLanguage();
        String script = locale.getScript();
        if (script.isEmpty() && language.equals("zh") && TRADITIONAL_CHINESE.contains(locale.getCountry())) {
            script = "Hant";
        }
        boolean usual = script.isEmpty() || script.equals(SCRIPTS.getOrDefault(language, "Latn"));
        return usual ? language : language + "-" + script;
    }

    /** Returns a warning for each of the owner's keys that is not the name of a text. */
    public static List<Warning> warningsFor(Fields overrides) {
        return overrides.names().stream()
                .filter(name -> !ENGLISH.has(name))
                .map(name -> new Warning(
                        overrides.line(name),
                        "The site has no word named " + Text.shorten(Text.oneLine(name), 60) + "."
                                + Suggestions.didYouMean(name, ENGLISH.names())))
                .toList();
    }

    public String get(String key) {
        return requireNonNull(all.get(key), key);
    }

    /** Puts one value in the place of every placeholder. */
    public String get(String key, Object value) {
        return PLACEHOLDER.matcher(get(key)).replaceAll(Matcher.quoteReplacement(value.toString()));
    }

    /** Returns a position, such as "Page 2 of 5". */
    public String position(String key, int number, int total) {
        return get(key).replace("{n}", String.valueOf(number)).replace("{total}", String.valueOf(total));
    }

    /** Returns a count, such as "1 post" or "2 posts". {@code plural} is the key "posts" or "parts". */
    public String count(String plural, int number) {
        return get(number == 1 ? "one_" + plural.substring(0, plural.length() - 1) : plural, number);
    }

    private static Fields builtIn(String language) {
        try (InputStream in = Wording.class.getResourceAsStream("/words/" + language + ".yml")) {
            return in == null ? Fields.NONE : Fields.ofConfiguration(".yml", new String(in.readAllBytes(), UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
