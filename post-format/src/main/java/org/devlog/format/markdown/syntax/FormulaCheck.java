package org.devlog.format.markdown.syntax;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Node;

/**
 * Turns back into text what only the whole document shows to be no formula: anything inside {@code <code>}, a reference
 * to a label that no formula has, and {@code \(2\)} in a document that has no clearer formula in parentheses.
 */
final class FormulaCheck implements Nodes.Visitor {
    /** Matches <code>\label{sum}</code>. The group is the name. */
    private static final Pattern LABEL = Pattern.compile("\\\\label\\{([^{}]*+)}");

    private static final Set<String> CODE_ELEMENTS = Set.of("code", "kbd", "samp", "tt");

    private final List<Formula> formulas = new ArrayList<>();
    private final List<Formula> inCode = new ArrayList<>();
    private final Set<String> labels = new HashSet<>();
    private boolean usesParentheses;

    /** The number of formulas before the code element that is open, or -1 if none is open. */
    private int firstInCode = -1;

    @Override
    public void enter(Node node) {
        if (node instanceof Formula formula) {
            formulas.add(formula);
            usesParentheses |= formula.form() == Formula.Form.PARENTHESES;
            addLabels(formula.tex());
        } else if (node instanceof HtmlInline tag) {
            passTag(tag.getLiteral().toLowerCase(Locale.ROOT));
        } else if (node instanceof Block) {
            firstInCode = -1;
            addLabels(texIn(node));
        }
    }

    /** Call this after the walk. */
    void replaceWhatIsText() {
        inCode.forEach(Formula::replaceWithText);
        formulas.stream().filter(this::isText).forEach(Formula::replaceWithText);
    }

    private static String texIn(Node block) {
        if (block instanceof FormulaBlock formula) {
            return formula.source();
        }
        if (block instanceof FencedCodeBlock code && code.getInfo().startsWith("math")) {
            return code.getLiteral();
        }
        return block instanceof HtmlBlock html ? html.getLiteral() : "";
    }

    private void passTag(String tag) {
        for (String element : CODE_ELEMENTS) {
            if (tag.startsWith("<" + element)) {
                firstInCode = formulas.size();
            } else if (tag.startsWith("</" + element) && firstInCode >= 0) {
                List<Formula> enclosed = formulas.subList(firstInCode, formulas.size());
                inCode.addAll(enclosed);
                enclosed.clear();
                firstInCode = -1;
            }
        }
    }

    private void addLabels(String tex) {
        if (tex.contains("\\label")) {
            LABEL.matcher(tex).results().forEach(label -> labels.add(label.group(1)));
        }
    }

    private boolean isText(Formula formula) {
        String tex = formula.tex();
        return switch (formula.form()) {
            case UNCLEAR_PARENTHESES -> !usesParentheses;
            case REFERENCE -> !labels.contains(tex.substring(tex.indexOf('{') + 1, tex.length() - 1));
            default -> false;
        };
    }
}
