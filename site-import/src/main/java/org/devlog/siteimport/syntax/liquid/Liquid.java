package org.devlog.siteimport.syntax.liquid;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.devlog.siteimport.site.OldSite;
import org.jspecify.annotations.Nullable;

/** Runs a site's Liquid templates, one file at a time. */
public final class Liquid {
    private final LiquidEngine engine;

    /** Runs the tags that a site adds to Liquid, and receives the warnings. */
    public interface Host {
        /** Runs a tag that is not part of Liquid. {@code inner} is null if the tag has no closing tag. */
        String run(TemplateTag tag, String typed, @Nullable String inner, LiquidScope scope);

        void warn(String typed, String message);

        /** Receives text that the author protected from Liquid, so that it shows as typed. */
        default void escaped(String text) {}

        /** Tells whether a variable that is not set here was not set for the generator either. */
        default boolean knowsAllVariables() {
            return false;
        }

        /** Makes a host that adds no tags. */
        static Host withoutTags(BiConsumer<String, String> warnings) {
            return new Host() {
                @Override
                public String run(TemplateTag tag, String typed, @Nullable String inner, LiquidScope scope) {
                    warn(typed, "is not a standard Liquid tag.");
                    return requireNonNullElse(inner, "");
                }

                @Override
                public void warn(String typed, String message) {
                    warnings.accept(typed, message);
                }
            };
        }
    }

    public Liquid(OldSite site) {
        engine = new LiquidEngine(site);
    }

    /** Tells whether a text may have Liquid in it. */
    public static boolean isIn(String text) {
        return text.contains("{{") || text.contains("{%");
    }

    /**
     * Renders a template. If its conditions and loops cannot be run, they show as typed, with a warning, and the rest
     * still runs. If that fails too, the template is returned unchanged.
     */
    public String render(String template, Map<String, Object> variables, Host host) {
        try {
            return run(template, variables, host, true);
        } catch (RuntimeException | StackOverflowError e) {
            String cause = LiquidLimits.exceededIn(e).map(Throwable::getMessage).orElse("cannot be run");
            host.warn(
                    firstTagIn(template),
                    "and the Liquid after it " + cause + ", so its conditions and loops show as typed.");
        }
        try {
            return run(template, variables, host, false);
        } catch (RuntimeException | StackOverflowError e) {
            return template;
        }
    }

    /** Renders a small template, such as a permalink. Returns nothing if any part of it could not be run. */
    public Optional<String> renderExactly(String template, Map<String, Object> variables) {
        List<String> problems = new ArrayList<>();
        String result = render(template, variables, Host.withoutTags((typed, message) -> problems.add(typed)))
                .strip();
        return problems.isEmpty() && !result.isEmpty() ? Optional.of(result) : Optional.empty();
    }

    private String run(String template, Map<String, Object> variables, Host host, boolean runLogic) {
        engine.reset();
        return engine.run(new LiquidCompiler(engine, template, host).compile(runLogic), variables);
    }

    private static String firstTagIn(String template) {
        return TemplateTag.ofLiquid(template).stream()
                .filter(tag -> tag.kind() == TemplateTag.Kind.OPENING)
                .map(tag -> tag.typedIn(template))
                .findFirst()
                .orElse("A tag");
    }
}
