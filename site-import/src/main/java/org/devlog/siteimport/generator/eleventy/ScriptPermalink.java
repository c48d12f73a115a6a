package org.devlog.siteimport.generator.eleventy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.siteimport.site.JavaScriptValues;

/**
 * Reads the permalink that a script sets, without running the script.
 *
 * @param code the expression that gives the permalink, with nothing between the quotes of its strings
 * @param paths those of its strings that could be an address or a part of one, with their quotes
 */
record ScriptPermalink(String code, List<String> paths) {
    /** Stands for a permalink that only the script knows. It is Liquid with a variable that has no value. */
    static final String UNKNOWN = "{{ permalink_from_a_script }}";

    /**
     * Matches a place that sets the permalink: {@code permalink:}, {@code permalink(}, {@code permalink,} or
     * {@code "eleventyComputed.permalink",}. The value follows the match.
     */
    private static final Pattern KEY = Pattern.compile(
            "(?:(?<![\\w.])|(?<=eleventyComputed\\.))permalink(?:[\"']\\s*+[,:]|\\s*+(?:[:=]|(?=[(,}])))");

    /** Matches a template literal of nothing but plain values, such as <code>`/blog/${data.slug}/`</code>. */
    private static final Pattern SIMPLE_TEMPLATE = Pattern.compile("`(?:[\\w/.-]|\\$\\{[\\w. ]++})++`");

    /** Matches <code>${data.page.fileSlug}</code>, with page.fileSlug as a group. */
    private static final Pattern PLACEHOLDER = Pattern.compile("\\$\\{ *+(?:data\\.)?([\\w.]++) *+}");

    /** Matches a sign that code builds a text, such as {@code const slug =}, {@code +} or {@code ``.replace}. */
    private static final Pattern BUILDS_TEXT = Pattern.compile("(?<!\\w)(?:const|let|var)\\s|\\+|[`\"']\\.");

    /** Matches what code returns if it only hides some posts: {@code false} or {@code data.permalink}. */
    private static final Pattern ONLY_HIDES = Pattern.compile("(?:(?<!\\w)false|\\.permalink)(?!\\w)");

    /** Matches a sign that code makes an address, such as {@code page.fileSlug} or {@code linkOf(data)}. */
    private static final Pattern MAKES_ADDRESS =
            Pattern.compile("(?i)slug|stem|path|url|title|\\+|(?:return|=>|\\?|:)\\s*+\\w++\\(\\s*+data");

    /** Returns the permalink as Liquid, or nothing if the script leaves the addresses as they are. */
    static Optional<String> in(String source) {
        String script = JavaScriptValues.withoutComments(source);
        Matcher key = KEY.matcher(script);
        return key.find() ? expressionAt(script, key.end()).asLiquid() : Optional.empty();
    }

    private Optional<String> asLiquid() {
        if (paths.isEmpty()) {
            boolean leavesAddresses = ONLY_HIDES.matcher(code).find()
                    && !MAKES_ADDRESS.matcher(code).find();
            return leavesAddresses ? Optional.empty() : Optional.of(UNKNOWN);
        }
        String literal = paths.get(0);
        boolean isPlain = !literal.contains("${") && code.strip().length() == 2;
        boolean isSimple = SIMPLE_TEMPLATE.matcher(literal).matches()
                && paths.size() == 1
                && !BUILDS_TEXT.matcher(code).find();
        if (!isPlain && !isSimple) {
            return Optional.of(UNKNOWN);
        }
        return Optional.of(
                PLACEHOLDER.matcher(literal.substring(1, literal.length() - 1)).replaceAll("{{ $1 }}"));
    }

    /** Reads up to the comma, the semicolon or the closing bracket that ends the expression. */
    private static ScriptPermalink expressionAt(String script, int start) {
        StringBuilder code = new StringBuilder();
        List<String> paths = new ArrayList<>();
        int depth = 0;
        int index = start;
        while (index < script.length() && (depth > 0 || ",;)]}".indexOf(script.charAt(index)) < 0)) {
            char next = script.charAt(index);
            int closingQuote = "\"'`".indexOf(next) < 0 ? -1 : script.indexOf(next, index + 1);
            code.append(next);
            if (closingQuote > 0) {
                paths.add(script.substring(index, closingQuote + 1));
                code.append(next);
            }
            depth += depthChangeAt(next);
            index = Math.max(index, closingQuote) + 1;
        }
        paths.removeIf(string -> !string.contains("/") && !string.contains("{") && !string.contains(".html"));
        return new ScriptPermalink(code.toString(), paths);
    }

    private static int depthChangeAt(char character) {
        if ("([{".indexOf(character) >= 0) {
            return 1;
        }
        return ")]}".indexOf(character) >= 0 ? -1 : 0;
    }
}
