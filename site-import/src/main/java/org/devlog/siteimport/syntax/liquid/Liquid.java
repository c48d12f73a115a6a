package org.devlog.siteimport.syntax.liquid;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import liqp.Template;
import liqp.TemplateContext;
import liqp.TemplateParser;
import liqp.blocks.Block;
import liqp.nodes.LNode;
import liqp.parser.Flavor;
import liqp.tags.Tag;
import org.devlog.siteimport.site.OldSite;
import org.devlog.siteimport.syntax.markdown.Prose;
import org.jspecify.annotations.Nullable;

/**
 * Runs a site's Liquid, one file at a time. The library runs the language itself. It is handed each text, output and
 * site's tag as a numbered step, so that it reads no file, and so that one mistake costs no more than its own tag.
 */
public final class Liquid {
    private static final Set<String> LANGUAGE = Set.of(
            "if",
            "elsif",
            "else",
            "unless",
            "case",
            "when",
            "for",
            "break",
            "continue",
            "cycle",
            "tablerow",
            "assign",
            "capture",
            "increment",
            "decrement",
            "ifchanged");
    private static final Pattern ROOT_VARIABLE = Pattern.compile("[A-Za-z_][\\w-]*+");
    private static final int MOST_NESTED_INCLUDES = 20;

    private final LiquidLimits limits = new LiquidLimits();
    private final TemplateParser parser;
    private final Map<String, Template> parsed = new HashMap<>();
    private final List<Step> steps = new ArrayList<>();
    private final Map<String, List<Prose.Range>> code = new HashMap<>();
    private int depth;

    /** What the site around a template does for it. */
    public interface Host {
        /** Runs a tag that is no part of the language. {@code inner} is null for one that has no closing tag. */
        String run(TemplateTag tag, String typed, @Nullable String inner, Scope scope);

        void warn(String typed, String message);

        /** Makes a host that adds nothing to the language. */
        static Host withoutTags(BiConsumer<String, String> warnings) {
            return new Host() {
                @Override
                public String run(TemplateTag tag, String typed, @Nullable String inner, Scope scope) {
                    warn(typed, "is no tag of Liquid's own.");
                    return requireNonNullElse(inner, "");
                }

                @Override
                public void warn(String typed, String message) {
                    warnings.accept(typed, message);
                }
            };
        }
    }

    private interface Step {
        String run(TemplateContext context, @Nullable String inner);
    }

    /** The variables at one place in a running template. */
    public final class Scope {
        private final TemplateContext context;
        private final Host host;

        private Scope(TemplateContext context, Host host) {
            this.context = context;
            this.host = host;
        }

        /** Returns the value of an expression such as {@code page.title}, if it has one. */
        public Optional<Object> valueOf(String expression) {
            try {
                context.remove("devlog_value");
                template("{% assign devlog_value = " + expression + " %}").renderUnguarded(context);
                return Optional.ofNullable(context.get("devlog_value"));
            } catch (RuntimeException e) {
                rethrowIfPastALimit(e);
                return Optional.empty();
            }
        }

        /** Runs another template here, with more variables. */
        public String include(String text, Map<String, Object> more) {
            if (++depth > MOST_NESTED_INCLUDES) {
                throw new LiquidLimits.Exceeded(
                        "includes files deeper than the limit of " + MOST_NESTED_INCLUDES + " levels");
            }
            String result = template(program(text, host, true)).renderUnguarded(more, context, false);
            depth--;
            return result;
        }
    }

    public Liquid(OldSite site) {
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
                        throw new IllegalStateException("The library reads no file.");
                    }
                })
                .withTag(new Tag("devlog_step") {
                    @Override
                    public Object render(TemplateContext context, LNode... nodes) {
                        return step(context, nodes).run(context, null);
                    }
                })
                .withBlock(new Block("devlog_block") {
                    @Override
                    public Object render(TemplateContext context, LNode... nodes) {
                        return step(context, nodes)
                                .run(context, asString(nodes[nodes.length - 1].render(context), context));
                    }
                });
        Stream.concat(Flavor.JEKYLL.getFilters().values().stream(), SiteFilters.of(site).stream())
                .forEach(filter -> builder.withFilter(limits.bounded(filter)));
        parser = builder.build();
    }

    public static boolean isIn(String text) {
        return text.contains("{{") || text.contains("{%");
    }

    /** Where the conditions and loops cannot be run, they are shown as typed, with a warning, and the rest still runs. */
    public String render(String text, Map<String, Object> variables, Host host) {
        try {
            return run(text, variables, host, true);
        } catch (RuntimeException | StackOverflowError e) {
            String first = TemplateTag.ofLiquid(text).stream()
                    .filter(tag -> tag.kind() == TemplateTag.Kind.OPENING)
                    .map(tag -> tag.typedIn(text))
                    .findFirst()
                    .orElse("A tag");
            host.warn(
                    first,
                    "and the Liquid after it "
                            + limitIn(e).map(Throwable::getMessage).orElse("cannot be run")
                            + ", so its conditions and loops show as typed.");
        }
        try {
            return run(text, variables, host, false);
        } catch (RuntimeException | StackOverflowError e) {
            return text;
        }
    }

    /** Runs a small template, such as that of an address. It gives nothing if any part of it could not be run. */
    public Optional<String> renderExactly(String text, Map<String, Object> variables) {
        List<String> problems = new ArrayList<>();
        String result = render(text, variables, Host.withoutTags((typed, message) -> problems.add(typed)))
                .strip();
        return Optional.of(result).filter(any -> problems.isEmpty() && !result.isEmpty());
    }

    private String run(String text, Map<String, Object> variables, Host host, boolean withLogic) {
        limits.start();
        steps.clear();
        code.clear();
        depth = 0;
        return parser.parse(program(text, host, withLogic)).renderUnguarded(new HashMap<>(variables));
    }

    private String program(String text, Host host, boolean withLogic) {
        List<TemplateTag> tags = TemplateTag.ofLiquid(text);
        int[] closings = TemplateTag.closings(tags);
        Set<Integer> blockEnds = new HashSet<>();
        StringBuilder program = new StringBuilder();
        int done = 0;
        for (int i = 0; i < tags.size(); i++) {
            TemplateTag tag = tags.get(i);
            program.append(literal(text.substring(done, tag.start())));
            if (tag.name().equals("comment") && closings[i] >= 0) {
                i = closings[i];
            } else if (LANGUAGE.contains(tag.name())) {
                program.append(withLogic ? logic(tag) : literal(text.substring(tag.start(), tag.end())));
            } else {
                program.append(
                        blockEnds.contains(i) ? "{% enddevlog_block %}" : stepOf(tag, text, host, closings[i] >= 0));
                blockEnds.add(closings[i]);
            }
            done = tags.get(i).end();
        }
        return program + literal(text.substring(done));
    }

    private static String logic(TemplateTag tag) {
        return "{% "
                + (tag.kind() == TemplateTag.Kind.CLOSING ? "end" + tag.name() : tag.name() + " " + tag.arguments())
                + " %}";
    }

    private String stepOf(TemplateTag tag, String text, Host host, boolean closed) {
        String typed = tag.typedIn(text);
        return switch (tag.kind()) {
            case LITERAL -> literal(tag.arguments());
            case CLOSING -> literal(typed);
            case OUTPUT -> "{% devlog_step " + add((context, inner) -> output(tag, text, context, host)) + " %}";
            case OPENING, SINGLE ->
                tag.name().equals("#")
                        ? ""
                        : "{% devlog_" + (closed ? "block " : "step ")
                                + add((context, inner) -> host.run(tag, typed, inner, new Scope(context, host)))
                                + " %}";
        };
    }

    /** Jekyll drops a name that nothing defines, even in code. There it was meant as text, so it is kept. */
    private String output(TemplateTag tag, String text, TemplateContext context, Host host) {
        if (depth == 0 && !isDefined(tag.arguments(), text, context)) {
            int at = text.indexOf("{{", tag.start());
            if (!isHighlighted(text, tag)
                    && code.computeIfAbsent(text, any -> Prose.codeIn(text, true)).stream()
                            .noneMatch(range -> range.holds(at))) {
                host.warn(tag.typedIn(text), "has no value in this folder, so it shows as typed.");
            }
            return text.substring(tag.start(), tag.end());
        }
        Optional<String> whole = evaluate(tag.arguments(), context);
        if (whole.isEmpty()) {
            host.warn(tag.typedIn(text), "cannot be run as it is, so its filters were passed over.");
        }
        return whole.or(() -> evaluate(tag.arguments().split("\\|", 2)[0], context))
                .orElseGet(() -> tag.typedIn(text));
    }

    private static boolean isDefined(String expression, String text, TemplateContext context) {
        Matcher root = ROOT_VARIABLE.matcher(expression);
        return root.lookingAt()
                ? context.containsKey(root.group())
                        || expression.contains("default:")
                        || text.contains("assign " + root.group())
                        || text.contains("capture " + root.group())
                : expression.matches("(?s)[\"'\\d-].*");
    }

    private static boolean isHighlighted(String text, TemplateTag tag) {
        int last = text.lastIndexOf("highlight", tag.start());
        return last >= 0 && text.substring(Math.max(0, last - 4), last).matches("(?s).*\\{%-?\\s*");
    }

    private Optional<String> evaluate(String expression, TemplateContext context) {
        try {
            return Optional.of(template("{{ " + expression + " }}").renderUnguarded(context));
        } catch (RuntimeException e) {
            rethrowIfPastALimit(e);
            return Optional.empty();
        }
    }

    private Template template(String source) {
        return source.contains("devlog_step") ? parser.parse(source) : parsed.computeIfAbsent(source, parser::parse);
    }

    private String literal(String text) {
        return text.isEmpty() ? "" : "{% devlog_step " + add((context, inner) -> text) + " %}";
    }

    private int add(Step step) {
        steps.add(step);
        return steps.size() - 1;
    }

    private Step step(TemplateContext context, LNode... nodes) {
        return steps.get(
                Integer.parseInt(String.valueOf(nodes[0].render(context)).strip()));
    }

    private static void rethrowIfPastALimit(RuntimeException failure) {
        limitIn(failure).ifPresent(limit -> {
            throw limit;
        });
    }

    private static Optional<LiquidLimits.Exceeded> limitIn(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .filter(LiquidLimits.Exceeded.class::isInstance)
                .map(LiquidLimits.Exceeded.class::cast)
                .findFirst();
    }
}
