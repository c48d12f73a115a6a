package org.devlog.format.text;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.address.Spelling;

/** Spells a title or a file's name in Latin letters, so that the slug which is made from it can be read. */
public final class ReadableNames {
    private static final Pattern NOT_A_LETTER = Pattern.compile("[^\\p{ASCII}\\p{L}\\p{M}\\p{N}’]");
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");
    private static final int LONGEST_READ = 1_000;
    private static final int LONGEST_JAPANESE = 60;

    private ReadableNames() {}

    /** Japanese keeps its own letters, because a table can give its kanji only their Chinese sounds. */
    public static Slug slugOf(String text) {
        String name = Normalizer.normalize(Text.cut(text, LONGEST_READ), Normalizer.Form.NFC);
        String words = Spelling.hyphenated(name);
        if (words.chars().allMatch(c -> c < 128)) {
            return Slug.fromText(Text.cut(text, LONGEST_READ));
        }
        if (KANA.matcher(words).find()) {
            return new Slug(Text.cut(words, LONGEST_JAPANESE));
        }
        return Slug.fromText(AnyAscii.transliterate(
                HAN.matcher(NOT_A_LETTER.matcher(name).replaceAll(" ")).replaceAll(" $0 ")));
    }
}
