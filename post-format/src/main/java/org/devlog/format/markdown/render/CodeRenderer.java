package org.devlog.format.markdown.render;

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
import org.devlog.format.text.Html;

/** Writes fenced code and formulas as complete text. In the browser, a script then colours, draws or typesets them. */
final class CodeRenderer implements NodeRenderer {
    private static final String MATH = "math";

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
            formula(node, "span", formula.source(), formula.isDisplay());
            return;
        }
        html.line();
        if (node instanceof FormulaBlock formula) {
            formula(node, "div", formula.source(), true);
        } else if (node instanceof FencedCodeBlock code) {
            fence(code, FenceOptions.of(code.getInfo()));
        }
        html.line();
    }

    private void fence(FencedCodeBlock code, FenceOptions options) {
        if (options.language().equals(MATH)) {
            String tex = code.getLiteral();
            formula(code, "div", tex.strip().startsWith("$$") ? tex.strip() : "$$\n" + tex + "$$", true);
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
        Map<String, String> attributes =
                options.language().isEmpty() ? Map.of() : Map.of("class", "language-" + options.language());
        html.tag("code", context.extendAttributes(code, "code", attributes));
        if (options.needsLineElements()) {
            Iterator<String> lines = code.getLiteral().lines().iterator();
            for (int number = 1; lines.hasNext(); number++) {
                line(lines.next(), number, options);
            }
        } else {
            html.text(code.getLiteral());
        }
        html.raw("</code></pre>");
    }

    /** Uses the elements ins, del and mark, so that a feed reader or a screen reader can also tell such lines apart. */
    private void line(String text, int number, FenceOptions options) {
        if (options.hidden().contains(number)) {
            return;
        }
        char diffSign = options.diff() && !text.isEmpty() ? text.charAt(0) : 0;
        String element = elementOf(diffSign, number, options);
        html.raw("<" + element + " class=\"line\"");
        if (options.firstNumber() >= 0) {
            html.raw(" data-line=\"" + (options.firstNumber() + number - 1) + "\"");
        }
        html.raw(">");
        html.text("+- ".indexOf(diffSign) >= 0 ? text.substring(1) : text);
        html.raw("\n</" + element + ">");
    }

    private static String elementOf(char diffSign, int number, FenceOptions options) {
        if (diffSign == '+' || options.added().contains(number)) {
            return "ins";
        }
        if (diffSign == '-' || options.removed().contains(number)) {
            return "del";
        }
        return options.marked().contains(number) ? "mark" : "span";
    }

    private void formula(Node node, String name, String source, boolean display) {
        String classes = Formula.classesOf(source, display);
        html.tag(name, context.extendAttributes(node, name, Map.of("class", classes)));
        html.text(source);
        html.tag("/" + name);
    }
}
