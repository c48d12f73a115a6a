package org.devlog.siteimport.syntax.liquid;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import liqp.Template;
import liqp.TemplateContext;
import liqp.TemplateParser;
import liqp.blocks.Block;
import liqp.nodes.LNode;
import liqp.parser.Flavor;
import liqp.tags.Tag;
import org.devlog.siteimport.site.OldSite;
import org.jspecify.annotations.Nullable;

/**
 * Wraps the Liquid library, liqp. The library runs only conditions, loops, assignments and filters. Everything else in
 * a template is a numbered {@link Step} that we run ourselves. So the library never reads a file, and a mistake in one
 * tag does not stop the other tags.
 */
final class LiquidEngine {
    private static final String STEP_TAG = "devlog_step";
    private static final String BLOCK_TAG = "devlog_block";
    private static final int MAX_INCLUDE_DEPTH = 20;

    /** Closes the tag that {@link #addBlock} returns. */
    static final String END_OF_BLOCK = "{% end" + BLOCK_TAG + " %}";

    private final LiquidLimits limits = new LiquidLimits();
    private final TemplateParser parser;
    private final Map<String, Template> parsedBySource = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private int includeDepth;

    /** A piece of text, an output or a site's tag. */
    interface Step {
        /** Returns the step's text. {@code inner} is the rendered content of a block, and null for any other step. */
        String run(TemplateContext context, @Nullable String inner);
    }

    LiquidEngine(OldSite site) {
        TemplateParser.Builder builder = new TemplateParser.Builder()
                .withFlavor(Flavor.JEKYLL)
                .withRenderTransformer(limits)
                .withDefaultTimeZone(site.zone())
                .withLocale(Locale.ENGLISH)
                .withErrorMode(TemplateParser.ErrorMode.LAX)
                .withNameResolver(name -> {
                    throw new NoSuchFileException(name);
                })
                .withTag(new Tag("include_relative") {
                    @Override
                    public Object render(TemplateContext context, LNode... nodes) {
                        throw new IllegalStateException("The library must not read files.");
                    }
                })
                .withTag(new Tag(STEP_TAG) {
                    @Override
                    public Object render(TemplateContext context, LNode... nodes) {
                        return stepOf(context, nodes).run(context, null);
                    }
                })
                .withBlock(new Block(BLOCK_TAG) {
                    @Override
                    public Object render(TemplateContext context, LNode... nodes) {
                        Step step = stepOf(context, nodes);
                        return step.run(context, asString(nodes[nodes.length - 1].render(context), context));
                    }
                });
        Stream.concat(Flavor.JEKYLL.getFilters().values().stream(), SiteFilters.of(site).stream())
                .forEach(filter -> builder.withFilter(limits.bounded(filter)));
        parser = builder.build();
    }

    /** Forgets the steps of the previous file, and restarts the limits. */
    void reset() {
        limits.start();
        steps.clear();
        includeDepth = 0;
    }

    /** Registers a step, and returns the tag that runs it. */
    String addStep(Step step) {
        return register(STEP_TAG, step);
    }

    /** Registers a step that has content, and returns its opening tag. */
    String addBlock(Step step) {
        return register(BLOCK_TAG, step);
    }

    String run(String program, Map<String, Object> variables) {
        return parser.parse(program).renderUnguarded(new HashMap<>(variables));
    }

    /** Runs a program inside the one that is running, with more variables. */
    String include(String program, Map<String, Object> moreVariables, TemplateContext context) {
        includeDepth++;
        if (includeDepth > MAX_INCLUDE_DEPTH) {
            throw new LiquidLimits.Exceeded("includes files deeper than the limit of " + MAX_INCLUDE_DEPTH + " levels");
        }
        String result = parse(program).renderUnguarded(moreVariables, context, false);
        includeDepth--;
        return result;
    }

    boolean isInsideInclude() {
        return includeDepth > 0;
    }

    /** Runs one tag or output. Returns nothing if it has a mistake, but throws if it exceeds a limit. */
    Optional<String> tryToRun(String source, TemplateContext context) {
        try {
            return Optional.of(parse(source).renderUnguarded(context));
        } catch (RuntimeException e) {
            Optional<LiquidLimits.Exceeded> exceeded = LiquidLimits.exceededIn(e);
            if (exceeded.isPresent()) {
                throw exceeded.get();
            }
            return Optional.empty();
        }
    }

    /** A source with steps is not cached, because its steps get new numbers each time. */
    private Template parse(String source) {
        return source.contains(STEP_TAG) ? parser.parse(source) : parsedBySource.computeIfAbsent(source, parser::parse);
    }

    private String register(String tagName, Step step) {
        steps.add(step);
        return "{% " + tagName + " " + (steps.size() - 1) + " %}";
    }

    private Step stepOf(TemplateContext context, LNode... nodes) {
        String number = String.valueOf(nodes[0].render(context)).strip();
        return steps.get(Integer.parseInt(number));
    }
}
