package org.devlog.siteimport.loss;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.devlog.domain.Text;
import org.devlog.format.Warning;
import org.devlog.siteimport.site.ShortcodeUse;
import org.devlog.siteimport.site.ShortcodeUse.Argument;
import org.devlog.siteimport.site.SourceFile;
import org.devlog.siteimport.site.TranslationContext;

/** The check that nothing is dropped silently. It quotes the prose and the arguments that a translation has lost. */
public final class LostText {
    private static final int MAX_PASSAGES = 10;
    private static final int SHOWN_CHARS = 60;

    /** Matches the name of an argument that says how something looks, such as "width" or "imgClass". */
    private static final Pattern SETTING_NAME = Pattern.compile(
            "(?:width|height|class|classes|style|sizes?|colou?r|align"
                    + "|icon|lang|language|type|kind|theme|layout|loading|ratio|position|float|target|rel|options|formats|widths)$");

    /** Matches a value that is a setting: "true", "300", "50%", "20px" or a word such as "center". */
    private static final Pattern SETTING_VALUE =
            Pattern.compile("true|false|[\\d.]{1,5}+(?:%|px|r?em)?|left|right|center|wide|full|small|large|open|warn");

    private LostText() {}

    public static void warnAbout(SourceFile file, String translated, TranslationContext translation) {
        StringBuilder accountedFor = new StringBuilder(translated);
        Set<String> showingNothing = new HashSet<>();
        for (ShortcodeUse use : translation.shortcodeUses()) {
            if (use.source() == ShortcodeUse.Source.OWNER) {
                // The owner's replacement decides what becomes of the text inside.
                accountedFor.append('\n').append(use.inner());
            } else if (use.source() != ShortcodeUse.Source.GUESS
                    || !use.markdown().isBlank()) {
                warnAboutArguments(use, translation);
            } else if (showingNothing.add(use.name())) {
                translation.warn(use.typed(), "shows nothing.");
            }
        }
        LostProse.between(file.body(), accountedFor.toString()).stream()
                .limit(MAX_PASSAGES)
                .forEach(passage -> translation.warnUnlessExplained(new Warning(
                        file.firstLine() + passage.line(),
                        "The text " + quoted(passage.text()) + " is missing from the post.")));
    }

    private static void warnAboutArguments(ShortcodeUse use, TranslationContext translation) {
        boolean isGuess = use.source() == ShortcodeUse.Source.GUESS;
        if (!isGuess && !use.markdown().contains(" ")) {
            // It only worked out an address, perhaps from the title of a post.
            return;
        }
        Set<String> kept =
                Words.in(use.markdown()).stream().map(Words.Word::text).collect(Collectors.toSet());
        List<String> lost = use.arguments().stream()
                .filter(argument -> !isSetting(argument, use) && isLost(argument.value(), kept, isGuess))
                .map(argument -> (argument.name().isEmpty() ? "" : argument.name() + "=") + quoted(argument.value()))
                .toList();
        if (!lost.isEmpty()) {
            translation.warn(use.typed(), "shows without " + String.join(", ", lost) + ".");
        }
    }

    private static boolean isSetting(Argument argument, ShortcodeUse use) {
        String name = argument.name().isEmpty() ? use.name() : argument.name();
        return SETTING_NAME.matcher(name.toLowerCase(Locale.ROOT)).find()
                || SETTING_VALUE.matcher(argument.value()).matches();
    }

    /**
     * A phrase must be kept whole. A value without spaces, such as a path, may be spelled anew, so it is lost only if
     * none of its words is left. A built-in shortcode has used such a value, even if nothing of it shows.
     */
    private static boolean isLost(String value, Set<String> kept, boolean isGuess) {
        List<String> words = Words.in(value).stream().map(Words.Word::text).toList();
        if (value.strip().contains(" ")) {
            return !kept.containsAll(words);
        }
        return isGuess && !words.isEmpty() && words.stream().noneMatch(kept::contains);
    }

    private static String quoted(String text) {
        return "\"" + Text.shorten(Text.oneLine(text), SHOWN_CHARS) + "\"";
    }
}
