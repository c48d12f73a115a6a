package org.devlog.format.markdown.syntax;

import org.commonmark.node.CustomNode;
import org.commonmark.node.Text;

/** TeX within a paragraph. */
public final class Formula extends CustomNode {
    /** A page that has an element of this class loads the script for chemistry. */
    public static final String CHEMISTRY_CLASS = "math-chemistry";

    private final String tex;
    private final Form form;

    /** How a formula was written. */
    enum Form {
        DOLLAR,
        DISPLAY,
        PARENTHESES,
        /** Such as {@code \(2\)}, which could also be Markdown for "(2)". */
        UNCLEAR_PARENTHESES,
        /** Such as {@code \eqref{sum}}, with no delimiter around it. */
        REFERENCE
    }

    Formula(String tex, Form form) {
        this.tex = ParserHints.strip(tex);
        this.form = form;
    }

    /** Returns the classes of the HTML element that holds a formula. */
    public static String classesOf(String tex, boolean display) {
        String classes = display ? "math math-display" : "math";
        return TexSigns.hasChemistry(tex) ? classes + " " + CHEMISTRY_CLASS : classes;
    }

    public boolean isDisplay() {
        return form == Form.DISPLAY;
    }

    /** Returns the TeX with dollar signs around it, whichever delimiters the author used. */
    public String source() {
        return isDisplay() ? "$$" + tex + "$$" : "$" + tex + "$";
    }

    /** Puts ordinary text in the place of this formula. */
    public void replaceWithText() {
        Text text = new Text(
                switch (form) {
                    case DOLLAR, DISPLAY -> source();
                    case PARENTHESES -> "\\(" + tex + "\\)";
                    case UNCLEAR_PARENTHESES -> "(" + tex + ")";
                    case REFERENCE -> tex;
                });
        text.setSourceSpans(getSourceSpans());
        insertBefore(text);
        unlink();
    }

    String tex() {
        return tex;
    }

    Form form() {
        return form;
    }
}
