package org.devlog.format.markdown;

import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Node;
import org.commonmark.renderer.NodeRenderer;
import org.commonmark.renderer.html.HtmlNodeRendererContext;
import org.commonmark.renderer.html.HtmlWriter;
import org.devlog.format.markdown.syntax.FenceOptions;
import org.devlog.format.markdown.syntax.Formula;
import org.devlog.format.markdown.syntax.FormulaBlock;

/** Writes fenced code and formulas. Each is whole as text, and a script colours, draws or typesets it afterwards. */
final class CodeRenderer implements NodeRenderer {
    static final String MATH = "math";
    static final String DIAGRAM = "mermaid";

    private final HtmlNodeRendererContext context;
    private final HtmlWriter html;

    CodeRenderer(HtmlNodeRendererContext context) {
        this.context = context;
        this.html = context.getWriter();
    }

    @Override
    public Set<Class<? extends Node>> getNodeTypes() {
        return Set.of(FencedCodeBlock.class, Formula.class, FormulaBlock.class);
    }

    @Override
    public void render(Node node) {
        if (node instanceof Formula formula) {
            element(node, "span", formula.isDisplay() ? "math math-display" : "math", formula.source());
            return;
        }
        html.line();
        if (node instanceof FormulaBlock formula) {
            element(node, "div", "math math-display", formula.source());
        } else if (node instanceof FencedCodeBlock code) {
            fence(code, FenceOptions.of(code.getInfo()));
        }
        html.line();
    }

    private void fence(FencedCodeBlock code, FenceOptions options) {
        if (options.language().equals(MATH)) {
            String tex = code.getLiteral();
            element(code, "div", "math math-display", tex.strip().startsWith("$$") ? tex.strip() : "$$\n" + tex + "$$");
        } else if (options.title().isEmpty()) {
            listing(code, options);
        } else {
            html.raw("<figure class=\"code\"><figcaption>" + Html.escape(options.title()) + "</figcaption>");
            listing(code, options);
            html.tag("/figure");
        }
    }

    private void listing(FencedCodeBlock code, FenceOptions options) {
        html.tag("pre", context.extendAttributes(code, "pre", Map.of()));
        html.tag(
                "code",
                context.extendAttributes(
                        code,
                        "code",
                        options.language().isEmpty() ? Map.of() : Map.of("class", "language-" + options.language())));
        if (options.showsLines()) {
            int number = 0;
            for (Iterator<String> lines = code.getLiteral().lines().iterator(); lines.hasNext(); ) {
                line(lines.next(), ++number, options);
            }
        } else {
            html.text(code.getLiteral());
        }
        html.raw("</code></pre>");
    }

    /** The elements say what a line is, so that a feed reader and a screen reader tell it too. */
    private void line(String text, int number, FenceOptions options) {
        if (options.hidden().contains(number)) {
            return;
        }
        char sign = options.diff() && !text.isEmpty() ? text.charAt(0) : 0;
        String element = elementOf(sign, number, options);
        html.raw("<" + element + " class=\"line\""
                + (options.firstNumber() < 0 ? "" : " data-line=\"" + (options.firstNumber() + number - 1) + "\"")
                + ">");
        html.text("+- ".indexOf(sign) >= 0 ? text.substring(1) : text);
        html.raw("\n</" + element + ">");
    }

    private static String elementOf(char sign, int number, FenceOptions options) {
        if (sign == '+' || options.added().contains(number)) {
            return "ins";
        }
        if (sign == '-' || options.removed().contains(number)) {
            return "del";
        }
        return options.marked().contains(number) ? "mark" : "span";
    }

    private void element(Node node, String name, String classes, String text) {
        html.tag(name, context.extendAttributes(node, name, Map.of("class", classes)));
        html.text(text);
        html.tag("/" + name);
    }
}
