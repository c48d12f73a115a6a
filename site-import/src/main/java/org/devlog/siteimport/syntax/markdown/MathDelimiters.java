package org.devlog.siteimport.syntax.markdown;

import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.format.text.Enclosure;
import org.devlog.format.text.Markers;

/** Turns the delimiters that MathJax and KaTeX look for in a page into the dollar signs that Devlog reads. */
public final class MathDelimiters {
    /**
     * Matches {@code \(x^2\)} and {@code \\(x^2\\)}. Group 1 is the backslashes, and group 2 is the TeX. Two
     * backslashes mean that the author escaped the formula for Markdown. A third one escapes the parenthesis too.
     */
    private static final Pattern IN_PARENTHESES = Pattern.compile(
            "(?<!\\\\)(\\\\\\\\?+)\\\\?\\(((?:(?!\\n\\n|(?<!\\\\)\\1\\\\?\\().){1,1000}?)\\1\\\\?\\)", Pattern.DOTALL);

    /** Matches {@code \[x^2\]} and {@code \\[x^2\\]}, with the same groups as {@link #IN_PARENTHESES}. */
    private static final Pattern IN_BRACKETS = Pattern.compile(
            "(?<!\\\\)(\\\\\\\\?+)\\\\?\\[((?:(?!\\n\\n|(?<!\\\\)\\1\\[|\\\\{3}\\[).){1,1500}?)\\1\\\\?]",
            Pattern.DOTALL);

    /** Captures "align" in {@code \begin{align}} at the start of a line. */
    private static final Pattern ENVIRONMENT_START =
            Pattern.compile("(?m)^\\\\begin\\{((?:equation|align|gather|multline)\\*?)}");

    /** Captures "align" in {@code \end{align}}. */
    private static final Pattern ENVIRONMENT_END = Pattern.compile("\\\\end\\{([a-z]++\\*?)}");

    private static final Enclosure ENVIRONMENT = new Enclosure(ENVIRONMENT_START, ENVIRONMENT_END);

    /** Finds a sign of TeX, such as {@code \p}, "^" or "=". */
    private static final Pattern MAYBE_TEX = Pattern.compile("\\\\[a-zA-Z]|[\\^_=]");

    /** Matches the whole line "so $$x$$ is small". */
    private static final Pattern LINE_WITH_DOUBLE_DOLLARS = Pattern.compile("(?m)^.*\\$\\$.*$");

    /** Captures "x" in "$$x$$". */
    private static final Pattern DOUBLE_DOLLARS = Pattern.compile("\\$\\$([^$\\n]++)\\$\\$");

    /**
     * Matches "$x$" and "$$x$$". Group 1 is the dollar signs, and group 3 is the TeX. Groups 2 and 4 are a letter or
     * digit that touches the formula, before it and after it.
     */
    private static final Pattern BETWEEN_DOLLARS =
            Pattern.compile("(?<![\\\\$])(\\$\\$?+)(?:(?<=(\\p{Alnum})\\$)|)((?:[^$\\n`" + Markers.SET_ASIDE_START
                    + "]++|\\n(?!\\n)){1,200}+)\\1(?=(\\p{Alnum}?))");

    /** Finds a clear sign of TeX, such as {@code \pi} or the start of {@code ^{10}}. */
    private static final Pattern SURELY_TEX = Pattern.compile("\\\\[a-zA-Z]{2}|[\\^_]\\{");

    /** Matches "x", "f(x)" and "n + 1". */
    private static final Pattern SIMPLE_FORMULA =
            Pattern.compile("\\s*(?:\\p{Alpha}|\\p{Alpha}\\(.*\\)|[\\w ]{1,9}[-+<>][\\w ]{1,9})\\s*");

    /** Finds what a displayed formula has and words in brackets do not, such as {@code \s}, " = " or "^2". */
    private static final Pattern DISPLAY_TEX = Pattern.compile("\\\\[a-zA-Z]|\\s=\\s|\\^\\w");

    /** Matches " x " and " a_1 ", with their spaces. */
    private static final Pattern SHORT_PADDED_FORMULA =
            Pattern.compile(" (?:\\p{Alpha}|[^\\s]{0,20}[\\^_][^\\s]{1,20}) ");

    /** Matches a line that has only "$$x$$", perhaps in a quote. */
    private static final Pattern FORMULA_ON_OWN_LINE = Pattern.compile("[\\s>]*\\$\\$[^$]*\\$\\$\\s*");

    /** Matches {@code `\(x\)`}. */
    private static final Pattern INLINE_FORMULA_AS_CODE = Pattern.compile("`\\\\\\([^`]+\\\\\\)`");

    /** Matches {@code `$$x$$`}. */
    private static final Pattern DISPLAY_FORMULA_AS_CODE = Pattern.compile("`\\$\\$[^`$]+\\$\\$`");

    /**
     * Matches TeX that was escaped for Markdown, such as {@code \_}, {@code \\,} or four backslashes. The one group
     * that matches is the TeX without the escape.
     */
    private static final Pattern ESCAPE_BETWEEN_DOLLARS =
            Pattern.compile("\\\\([_*])|\\\\(\\\\[{}|,;])|\\\\\\\\(\\\\\\\\)");

    /** Captures "_" in {@code \_}. */
    private static final Pattern ESCAPE_IN_BRACKETS = Pattern.compile("\\\\([\\\\_*|()\\[\\]])");

    /** Matches "x^{2}" and "f(x)", but not "HOME/". */
    private static final Pattern ENDS_LIKE_A_FORMULA = Pattern.compile("(?s).*[\\w})]");

    private MathDelimiters() {}

    /**
     * Rewrites the formulas of a text, and sets them aside.
     *
     * @param keepsTex tells whether the generator passed TeX between "$", or between "$$", to the browser unchanged
     */
    public static void rewrite(Prose prose, Predicate<String> keepsTex) {
        prose.replace(BETWEEN_DOLLARS, found -> betweenDollars(found, keepsTex))
                .setFormulasAside()
                .replace(
                        IN_PARENTHESES,
                        found -> isInlineFormula(found)
                                ? prose.setAside(inline(texOf(found).strip()))
                                : found.group())
                .replace(
                        IN_BRACKETS,
                        found -> isDisplayFormula(found) ? prose.setAside("$$" + texOf(found) + "$$") : found.group())
                .replace(ENVIRONMENT, found -> prose.setAside("$$\n" + found.whole() + "\n$$"));
    }

    /** Kramdown writes every formula between two dollar signs. A formula with other text on its line is inline. */
    public static void rewriteKramdown(Prose prose) {
        prose.replace(LINE_WITH_DOUBLE_DOLLARS, line -> {
            if (FORMULA_ON_OWN_LINE.matcher(line.group()).matches()) {
                return line.group();
            }
            return DOUBLE_DOLLARS
                    .matcher(line.group())
                    .replaceAll(found -> prose.setAside(inline(found.group(1).strip())));
        });
    }

    /**
     * Blogdown writes each formula as a code span, to protect it from Markdown. Any other code is returned as it is.
     */
    public static String outOfCode(String code) {
        if (INLINE_FORMULA_AS_CODE.matcher(code).matches()) {
            return inline(code.substring(3, code.length() - 3).strip());
        }
        return DISPLAY_FORMULA_AS_CODE.matcher(code).matches() ? code.substring(1, code.length() - 1) : code;
    }

    /**
     * MathJax and KaTeX allow spaces just inside the dollar signs. Devlog does not, because text with prices has them.
     */
    private static String betweenDollars(MatchResult found, Predicate<String> keepsTex) {
        String dollars = found.group(1);
        String typed = found.group(3);
        boolean escaped = !keepsTex.test(dollars) && !typed.contains("\\text");
        String tex = escaped ? ESCAPE_BETWEEN_DOLLARS.matcher(typed).replaceAll("$1$2$3") : typed;
        boolean padded = dollars.length() == 1 && !tex.equals(tex.strip());
        if (padded) {
            boolean isFormula = SURELY_TEX.matcher(tex).find()
                    || SHORT_PADDED_FORMULA.matcher(tex).matches();
            return isFormula ? inline(tex.strip()) : found.group();
        }
        return touchesAWord(found) ? inline(tex) : dollars + tex + dollars;
    }

    /** MathJax and KaTeX also read a formula that touches a word. A path such as "a/$HOME/$USER" is not a formula. */
    private static boolean touchesAWord(MatchResult found) {
        return found.group(1).length() == 1
                && (found.group(2) != null || !found.group(4).isEmpty())
                && ENDS_LIKE_A_FORMULA.matcher(found.group(3)).matches()
                && SURELY_TEX.matcher(found.group(3)).find();
    }

    /**
     * One backslash before a bracket is also a Markdown escape, so it starts a formula only before what looks like TeX.
     */
    private static boolean isInlineFormula(MatchResult found) {
        return !containsCode(found)
                && (hasSignOfTex(found)
                        || SIMPLE_FORMULA.matcher(found.group(2)).matches());
    }

    private static boolean isDisplayFormula(MatchResult found) {
        Pattern sign = isEscapedForMarkdown(found) ? MAYBE_TEX : DISPLAY_TEX;
        return !containsCode(found) && sign.matcher(found.group(2)).find();
    }

    private static boolean containsCode(MatchResult found) {
        return found.group(2).indexOf(Markers.SET_ASIDE_START) >= 0;
    }

    private static boolean hasSignOfTex(MatchResult found) {
        return isEscapedForMarkdown(found) || MAYBE_TEX.matcher(found.group(2)).find();
    }

    private static boolean isEscapedForMarkdown(MatchResult found) {
        return found.group(1).length() == 2;
    }

    private static String texOf(MatchResult found) {
        String typed = found.group(2);
        return isEscapedForMarkdown(found) ? ESCAPE_IN_BRACKETS.matcher(typed).replaceAll("$1") : typed;
    }

    /** Writes an inline formula with backticks, because that form works even when it touches a word. */
    private static String inline(String tex) {
        return "$`" + tex.replace('\n', ' ') + "`$";
    }
}
