package org.devlog.format.text;

import com.anyascii.AnyAscii;
import java.text.Normalizer;
import java.util.regex.Pattern;
import org.devlog.domain.Text;
import org.devlog.domain.address.Slug;
import org.devlog.domain.address.Spelling;

/** Writes a title or a file name in Latin letters, so that the slug that is made from it is readable. */
public final class ReadableNames {
    /** Matches a symbol or a punctuation mark outside ASCII, such as {@code ©} or an emoji. */
    private static final Pattern NON_ASCII_SYMBOL = Pattern.compile("[^\\p{ASCII}\\p{L}\\p{M}\\p{N}’]");

    /** Matches one Chinese character, such as {@code 好}. Each becomes a word of its own. */
    private static final Pattern HAN = Pattern.compile("\\p{IsHan}");

    /** Matches one letter that only Japanese uses, such as {@code の}. */
    private static final Pattern KANA = Pattern.compile("[\\p{IsHiragana}\\p{IsKatakana}]");

    private static final int MAX_CHARS_READ = 1_000;
    private static final int MAX_JAPANESE_CHARS = 60;

    private ReadableNames() {}

    /** Japanese keeps its own letters, because the transliteration table knows only the Chinese sounds of kanji. */
    public static Slug slugOf(String text) {
        String name = Normalizer.normalize(Text.cut(text, MAX_CHARS_READ), Normalizer.Form.NFC);
        String words = Spelling.hyphenated(name);
        if (words.chars().allMatch(c -> c < 128)) {
            return Slug.fromText(Text.cut(text, MAX_CHARS_READ));
        }
        if (KANA.matcher(words).find()) {
            return new Slug(Text.cut(words, MAX_JAPANESE_CHARS));
        }
        String withoutSymbols = NON_ASCII_SYMBOL.matcher(name).replaceAll(" ");
        String withSpacedHan = HAN.matcher(withoutSymbols).replaceAll(" $0 ");
        return Slug.fromText(AnyAscii.transliterate(withSpacedHan));
    }
}
