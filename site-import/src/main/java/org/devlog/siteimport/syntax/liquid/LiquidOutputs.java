package org.devlog.siteimport.syntax.liquid;

import java.util.HashSet;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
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

    /** Captures "a" in "assign a" and "capture a". */
    private static final Pattern ASSIGNMENT = Pattern.compile("(?:assign|capture) (?=([A-Za-z_][\\w-]*+))");

    /** Matches the word "highlight". Group 1 is present if it starts a tag, as in <code>{% highlight</code>. */
    private static final Pattern HIGHLIGHT = Pattern.compile("(\\{%-?\\s{0,2})?highlight");

    private final LiquidEngine engine;
    private final String template;
    private final Liquid.Host host;
    private final Set<String> assigned = new HashSet<>();

    /** For each place where the word "highlight" stands, tells whether it opens a block. */
    private final NavigableMap<Integer, Boolean> highlights = new TreeMap<>();

    private @Nullable NavigableMap<Integer, Prose.Range> codeByStart;

    LiquidOutputs(LiquidEngine engine, String template, Liquid.Host host) {
        this.engine = engine;
        this.template = template;
        this.host = host;
        ASSIGNMENT.matcher(template).results().forEach(found -> assigned.add(found.group(1)));
        HIGHLIGHT.matcher(template).results().forEach(found -> highlights.put(found.start(), found.group(1) != null));
    }

    String render(TemplateTag output, TemplateContext context) {
        String expression = output.arguments();
        if (!engine.isInsideInclude() && !isDefined(expression, context)) {
            return undefined(output);
        }
        if (LITERAL_START.matcher(expression).lookingAt()) {
            host.escaped(expression);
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

    /**
     * Jekyll drops an undefined variable, even in code. In code we keep it, because there the author meant it as text.
     * At the start of a path, as in <code>{{ base }}/about/</code>, it is meant to be empty and gets no warning.
     */
    private String undefined(TemplateTag output) {
        String typed = template.substring(output.start(), output.end());
        if (isInHighlightTag(output) || isInMarkdownCode(output)) {
            return typed;
        }
        if (!host.knowsAllVariables()) {
            host.warn(output.typedIn(template), "has no value in this folder, so it shows as typed.");
            return typed;
        }
        if (!template.startsWith("/", output.end())) {
            host.warn(output.typedIn(template), "has no value in this folder, so it is empty.");
        }
        return "";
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
                || assigned.contains(variable.group());
    }

    /** Tells whether the last "highlight" before the output is an opening tag, and not the end of "endhighlight". */
    private boolean isInHighlightTag(TemplateTag output) {
        Map.Entry<Integer, Boolean> word = highlights.lowerEntry(output.start());
        return word != null && word.getValue();
    }

    private boolean isInMarkdownCode(TemplateTag output) {
        if (codeByStart == null) {
            codeByStart = new TreeMap<>();
            for (Prose.Range code : Prose.codeIn(template, true)) {
                codeByStart.put(code.start(), code);
            }
        }
        int braces = template.indexOf("{{", output.start());
        Map.Entry<Integer, Prose.Range> code = codeByStart.floorEntry(braces);
        return code != null && code.getValue().contains(braces);
    }
}
