package org.devlog.siteimport.syntax.liquid;

import java.util.Map;
import java.util.Optional;
import liqp.TemplateContext;

/** The variables at one place in a running template. */
public final class LiquidScope {
    private static final String TEMPORARY_VARIABLE = "devlog_value";

    private final LiquidEngine engine;
    private final TemplateContext context;
    private final Liquid.Host host;

    LiquidScope(LiquidEngine engine, TemplateContext context, Liquid.Host host) {
        this.engine = engine;
        this.context = context;
        this.host = host;
    }

    /** Returns the value of an expression such as {@code page.title}, if it has one. */
    public Optional<Object> valueOf(String expression) {
        context.remove(TEMPORARY_VARIABLE);
        String assignment = "{% assign " + TEMPORARY_VARIABLE + " = " + expression + " %}";
        if (engine.tryToRun(assignment, context).isEmpty()) {
            return Optional.empty();
        }
        return Optional.ofNullable(context.get(TEMPORARY_VARIABLE));
    }

    /** Runs another template here, with more variables. */
    public String include(String template, Map<String, Object> moreVariables) {
        return engine.include(new LiquidCompiler(engine, template, host).compile(true), moreVariables, context);
    }
}
