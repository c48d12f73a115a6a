package org.devlog.siteimport.generator.eleventy;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.devlog.format.drafts.DraftHints;
import org.devlog.format.frontmatter.Fields;
import org.devlog.format.text.LinearPattern;
import org.devlog.siteimport.site.JavaScriptValues;
import org.jspecify.annotations.Nullable;

/** Reads front matter that is a script. Nothing is run, so only a script of plain values can be read completely. */
final class ScriptFrontMatter {
    /** Matches a string that computes nothing, such as {@code "Locks"} or {@code 'a b'}. */
    private static final String STRING =
            "(?<!\\\\)(?:\"(?:[^\"\\\\\\n]|\\\\.)*+\"|'(?:[^'\\\\\\n]|\\\\.)*+')|`[^`$]*+`";

    /** Matches one piece of a script of plain values, such as {@code const}, {@code title:}, {@code 12} or a string. */
    private static final Pattern PLAIN_PIECE = Pattern.compile(
            STRING
                    + "|(?<!\\w)(?:const|let|var|true|false|null)\\b|(?<!\\w)\\w++\\s*+(?::|=(?![=>]))|(?<!\\w)\\d++(?:\\.\\d++)?|[\\s{}\\[\\],:;-]++");

    /** Matches a name, and its value if that is plain: {@code private: true,}. A string alone matches with no groups. */
    private static final Pattern SETTING = Pattern.compile(
            "(?<quote>[\"']?)(?=\\w)\\b(?<name>\\w++)\\k<quote>(?:\\s*+[:=]\\s*+(?<value>true|false|" + STRING
                    + ")(?=[ \\t]*+(?:[,;}]|$)))?|" + STRING,
            Pattern.MULTILINE);

    /** Matches a permalink that can be false, such as {@code permalink: data => isLive ? false : data.permalink}. */
    private static final LinearPattern HIDING_PERMALINK =
            LinearPattern.compile("permalink[^}]{0,400}?(?:(?:\\?|return|&&|=>)\\s*false|\\?[^:]{0,200}:\\s*false)");

    /** Matches a key that the script computes, such as {@code draft: () =>} or {@code private(data)}. */
    private static final Pattern COMPUTED_HINT =
            Pattern.compile("(?<!\\w)(?:draft|private|published)\\s*+(?:\\(|:\\s*+(?!true\\b|false\\b))");

    /** Matches where a script reads a post's own hint or date, such as {@code data.draft} or <code>{ draft }</code>. */
    private static final Pattern READS_OWN_HINT =
            Pattern.compile("[.{,]\\s*+(?:draft|private|published|hidden|date)\\b(?!\\s*+[:(])");

    /** The server does not understand this value of {@code draft}. It keeps a new post a draft, and says why. */
    private static final String UNKNOWN = "a script that Devlog cannot run";

    private ScriptFrontMatter() {}

    static Fields read(String source) {
        String script = JavaScriptValues.withoutComments(source);
        Fields keys = JavaScriptValues.frontMatter(script)
                .without("draft", "permalink")
                .withTextIfMissing("permalink", ScriptPermalink.in(script));
        Matcher setting = SETTING.matcher(script);
        while (setting.find()) {
            String name = setting.group("name");
            if (name != null
                    && DraftHints.isHintKey(name)
                    && !keys.is("draft", true)
                    && isNoAddress(name, setting.group("value"))) {
                keys = withHint(
                        keys,
                        name,
                        setting.group("value"),
                        script.substring(setting.end()).stripLeading());
            }
        }
        boolean isPlain = PLAIN_PIECE.matcher(script).replaceAll("").isEmpty();
        return isPlain || keys.has("draft") ? keys : keys.with("draft", UNKNOWN);
    }

    /**
     * Many data files hide the posts that say "draft: true", which Devlog does by itself. A script that hides posts
     * for any other reason makes them drafts.
     */
    static Fields withHintsOfDataFile(Fields keys, String source) {
        String script = JavaScriptValues.withoutComments(source);
        boolean hides = HIDING_PERMALINK.matcher(script).find()
                || COMPUTED_HINT.matcher(script).find();
        return hides && !READS_OWN_HINT.matcher(script).find() ? keys.with("draft", UNKNOWN) : keys;
    }

    /** A permalink is a hint only when it is false. */
    private static boolean isNoAddress(String name, @Nullable String value) {
        return !name.equals("permalink") || "false".equals(value);
    }

    /** A hint whose value is computed may hide the post, so it makes the post a draft. */
    private static Fields withHint(Fields keys, String name, @Nullable String value, String following) {
        if (value == null) {
            boolean isAssigned = following.startsWith(":") || following.startsWith("=") || following.startsWith("(");
            return isAssigned ? keys.with("draft", true) : keys;
        }
        if (value.equals("true") || value.equals("false")) {
            return keys.with(name, Boolean.parseBoolean(value));
        }
        return keys.with(name, value.substring(1, value.length() - 1));
    }
}
