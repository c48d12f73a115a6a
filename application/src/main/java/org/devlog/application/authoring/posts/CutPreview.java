package org.devlog.application.authoring.posts;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.devlog.application.authoring.PostText;
import org.devlog.domain.Text;
import org.devlog.format.markdown.Markdown;
import org.devlog.format.markdown.model.Outline;
import org.jspecify.annotations.Nullable;

/**
 * Updates a preview that was copied from a post's text when that text changes. The scripts of the Phoenix blog send
 * such a preview only once. Without this class, it would keep showing words that were later removed.
 */
final class CutPreview {
    /** Matches everything but letters and digits, such as {@code "**, "}. */
    private static final Pattern NOT_WORDS = Pattern.compile("[^\\p{L}\\p{N}]+");

    private CutPreview() {}

    /** Returns the preview that goes with the new text. One that the author wrote apart from the text stays. */
    static @Nullable String after(String preview, String oldMarkdown, PostText next) {
        String cut = letters(preview);
        Place before = Place.of(cut, oldMarkdown, Markdown.outlineOfStored(oldMarkdown));
        Place after = Place.of(cut, next.markdown(), next.outline());
        return cut.isEmpty() || after.compareTo(before) >= 0
                ? preview
                : Text.blankToNull(next.body().opening());
    }

    private static String letters(String text) {
        return NOT_WORDS.matcher(text).replaceAll("").toLowerCase(Locale.ROOT);
    }

    /** Where a preview's letters stand in a text, whether it was cut before or after the Markdown was rendered. */
    private enum Place {
        NOWHERE,
        INSIDE,
        AT_THE_START;

        static Place of(String cut, String markdown, Outline outline) {
            List<String> texts = Stream.of(markdown, outline.text(), outline.opening())
                    .map(CutPreview::letters)
                    .toList();
            if (texts.stream().anyMatch(text -> text.startsWith(cut))) {
                return AT_THE_START;
            }
            return texts.stream().anyMatch(text -> text.contains(cut)) ? INSIDE : NOWHERE;
        }
    }
}
