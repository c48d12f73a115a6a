package org.devlog.siteimport.syntax.liquid;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import liqp.TemplateContext;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.jspecify.annotations.Nullable;

/** Renders the outputs of one template, such as {@code {{ page.title | upcase }}}. */
final class LiquidOutputs {
    /** Matches "page" in "page.title". */
    private static final Pattern VARIABLE_NAME = Pattern.compile("[A-Za-z_][\\w-]*+");

    /** Matches the first character of a string or a number, such as the quote of 'a' or the sign of -1. */
    private static final Pattern LITERAL_START = Pattern.compile("[\"'\\d-]");

    /** Matches a text that ends with the start of a tag, such as <code>a {%-</code>. */
    private static final Pattern ENDS_WITH_TAG_START = Pattern.compile("(?s).*\\{%-?\\s*");

    private final LiquidEngine engine;
    private final String template;
    private final Liquid.Host host;
    private @Nullable List<Prose.Range> codeRanges;

    LiquidOutputs(LiquidEngine engine, String template, Liquid.Host host) {
        this.engine = engine;
        this.template = template;
        this.host = host;
    }

    /**
     * Jekyll drops an undefined variable, even in code. We keep it as typed, because in code the author meant it as
     * text. Outside code, it also gets a warning.
     */
    String render(TemplateTag output, TemplateContext context) {
        String expression = output.arguments();
        if (!engine.isInsideInclude() && !isDefined(expression, context)) {
            if (!isInHighlightTag(output) && !isInMarkdownCode(output)) {
                host.warn(output.typedIn(template), "has no value in this folder, so it shows as typed.");
            }
            return template.substring(output.start(), output.end());
        }
        Optional<String> value = evaluate(expression, context);
        if (value.isPresent()) {
            return value.get();
        }
        host.warn(output.typedIn(template), "could not be run, so its filters were skipped.");
        int firstFilter = expression.indexOf('|');
        String withoutFilters = firstFilter < 0 ? expression : expression.substring(0, firstFilter);
        return evaluate(withoutFilters, context).orElseGet(() -> output.typedIn(template));
    }

    private Optional<String> evaluate(String expression, TemplateContext context) {
        return engine.tryToRun("{{ " + expression + " }}", context);
    }

    private boolean isDefined(String expression, TemplateContext context) {
        Matcher variable = VARIABLE_NAME.matcher(expression);
        if (!variable.lookingAt()) {
            return LITERAL_START.matcher(expression).lookingAt();
        }
        return context.containsKey(variable.group())
                || expression.contains("default:")
                || template.contains("assign " + variable.group())
                || template.contains("capture " + variable.group());
    }

    /** Tells whether the last "highlight" before the output is an opening tag, and not the end of "endhighlight". */
    private boolean isInHighlightTag(TemplateTag output) {
        int word = template.lastIndexOf("highlight", output.start());
        return word >= 0
                && ENDS_WITH_TAG_START
                        .matcher(template.substring(Math.max(0, word - 4), word))
                        .matches();
    }

    private boolean isInMarkdownCode(TemplateTag output) {
        if (codeRanges == null) {
            codeRanges = Prose.codeIn(template, true);
        }
        int braces = template.indexOf("{{", output.start());
        return codeRanges.stream().anyMatch(range -> range.contains(braces));
    }
}
