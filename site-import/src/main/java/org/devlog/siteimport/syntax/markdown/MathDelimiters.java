package org.devlog.siteimport.syntax.markdown;

import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.devlog.format.text.Markers;

/** Turns the delimiters that MathJax and KaTeX look for in a page into the dollar signs that Devlog reads. */
public final class MathDelimiters {
    /** With two backslashes, the TeX went through Markdown before the browser saw it. */
    private static final Pattern INLINE =
            Pattern.compile("(?<!\\\\)(\\\\\\\\?)\\(((?:(?!\\n\\n).){1,1000}?)\\1\\)", Pattern.DOTALL);

    private static final Pattern DISPLAY =
            Pattern.compile("(?<!\\\\)(\\\\\\\\?)\\[((?:(?!\\n\\n).){1,1500}?)\\1]", Pattern.DOTALL);
    private static final Pattern ENVIRONMENT =
            Pattern.compile("(?ms)^\\\\begin\\{(equation|align|gather|multline)(\\*?)}.{1,5000}?\\\\end\\{\\1\\2}");
    private static final Pattern TEX = Pattern.compile("\\\\[a-zA-Z]|[\\^_=]");
    private static final Pattern WITHIN_A_LINE = Pattern.compile("(?m)^.*\\$\\$.*$");
    private static final Pattern DOUBLE_DOLLARS = Pattern.compile("\\$\\$([^$\\n]++)\\$\\$");

    private static final Pattern BETWEEN_DOLLARS =
            Pattern.compile("(?<![\\\\$])(\\$\\$?+)(?:(?<=(\\p{Alnum})\\$)|)((?:[^$\\n`" + Markers.SET_ASIDE_START
                    + "]++|\\n(?!\\n)){1,200}+)\\1(?=(\\p{Alnum}?))");
    private static final Pattern SURELY_TEX = Pattern.compile("\\\\[a-zA-Z]{2}|[\\^_]\\{");

    private MathDelimiters() {}

    /** One backslash before a bracket is also Markdown's escape, so it counts only around what looks like TeX. */
    public static void rewrite(Prose prose, Predicate<String> keepsTex) {
        prose.replace(BETWEEN_DOLLARS, found -> betweenDollars(found, keepsTex))
                .withoutFormulas()
                .replace(
                        INLINE,
                        found -> isFormula(
                                        found, "\\s*(?:\\p{Alpha}|\\p{Alpha}\\(.*\\)|[\\w ]{1,9}[-+<>][\\w ]{1,9})\\s*")
                                ? prose.setAside(inline(texOf(found).strip()))
                                : found.group())
                .replace(
                        DISPLAY,
                        found -> isFormula(found, "")
                                        && found.group(2).matches("(?s).*(?:\\\\[a-zA-Z]|\\s=\\s|\\^\\w).*")
                                ? prose.setAside("$$" + texOf(found) + "$$")
                                : found.group())
                .replace(ENVIRONMENT, found -> prose.setAside("$$\n" + found.group() + "\n$$"));
    }

    /** Kramdown writes every formula with two dollar signs, and one that has words beside it stays in its line. */
    public static void rewriteKramdown(Prose prose) {
        prose.replace(
                WITHIN_A_LINE,
                line -> line.group().matches("[\\s>]*\\$\\$[^$]*\\$\\$\\s*")
                        ? line.group()
                        : DOUBLE_DOLLARS
                                .matcher(line.group())
                                .replaceAll(found ->
                                        prose.setAside(inline(found.group(1).strip()))));
    }

    /** Blogdown writes each formula as a code span, to keep it from Markdown. Any other code is returned as it is. */
    public static String outOfCode(String code) {
        if (code.matches("`\\\\\\([^`]+\\\\\\)`")) {
            return inline(code.substring(3, code.length() - 3).strip());
        }
        return code.matches("`\\$\\$[^`$]+\\$\\$`") ? code.substring(1, code.length() - 1) : code;
    }

    /** The libraries take spaces inside the dollar signs too, which Devlog does not, since prices have them. */
    private static String betweenDollars(MatchResult found, Predicate<String> keepsTex) {
        String typed = found.group(3);
        boolean escaped = !keepsTex.test(found.group(1)) && !typed.contains("\\text");
        String tex = escaped ? typed.replaceAll("\\\\([_*])|\\\\(\\\\[{}|,;])|\\\\\\\\(\\\\\\\\)", "$1$2$3") : typed;
        boolean padded = found.group(1).length() == 1 && !tex.equals(tex.strip());
        if (padded) {
            return SURELY_TEX.matcher(tex).find() || tex.matches(" (?:\\p{Alpha}|[^\\s]{0,20}[\\^_][^\\s]{1,20}) ")
                    ? inline(tex.strip())
                    : found.group();
        }
        return touchesAWord(found) ? inline(tex) : found.group(1) + tex + found.group(1);
    }

    /** The libraries also read a formula that touches a word. A path with variables in it is none. */
    private static boolean touchesAWord(MatchResult found) {
        return found.group(1).length() == 1
                && (found.group(2) != null || !found.group(4).isEmpty())
                && found.group(3).matches("(?s).*[\\w})]")
                && SURELY_TEX.matcher(found.group(3)).find();
    }

    private static boolean isFormula(MatchResult found, String alsoIf) {
        return found.group(2).indexOf(Markers.SET_ASIDE_START) < 0
                && (found.group(1).length() == 2
                        || TEX.matcher(found.group(2)).find()
                        || found.group(2).matches(alsoIf));
    }

    private static String texOf(MatchResult found) {
        return found.group(1).length() == 2 ? found.group(2).replaceAll("\\\\([\\\\_*|\\[\\]])", "$1") : found.group(2);
    }

    /** The form with backticks may touch a word. */
    private static String inline(String tex) {
        return "$`" + tex.replace('\n', ' ') + "`$";
    }
}
