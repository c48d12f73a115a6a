package org.devlog.siteimport.syntax.liquid;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.TimeUnit;
import liqp.RenderTransformer;
import liqp.TemplateContext;
import liqp.filters.Filter;
import org.devlog.domain.post.Body;
import org.jspecify.annotations.Nullable;

/** Ends a template that runs too long or makes too much. The library's own limits leave its thread running, and miss what filters make. */
final class LiquidLimits implements RenderTransformer {
    private static final long MOST_SECONDS = 5;
    private static final int MOST_CHARS = Body.LIMIT_BYTES;
    private static final int MOST_STEPS = 2_000_000;

    private long deadline;
    private int steps;

    /** A template went past a limit. The message completes "Its Liquid …". */
    static final class Exceeded extends RuntimeException {
        Exceeded(String message) {
            super(message, null, false, false);
        }
    }

    void start() {
        deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MOST_SECONDS);
        steps = 0;
    }

    @Override
    public ObjectAppender.Controller newObjectAppender(TemplateContext context, int expected) {
        check(0);
        StringBuilder text = new StringBuilder();
        return new ObjectAppender.Controller() {
            @Override
            public Object getResult() {
                return text.toString();
            }

            @Override
            public void append(Object piece) {
                check(text.append(piece).length());
            }
        };
    }

    @Override
    public Object transformObject(TemplateContext context, Object value) {
        return value;
    }

    /** Two filters can multiply the sizes of their inputs, so those are weighed before they run. */
    Filter bounded(Filter filter) {
        return new Filter(filter.getName()) {
            @Override
            public @Nullable Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                if (filter.getName().matches("replace|join") && parameters.length > 0) {
                    check(sizeOf(value) * sizeOf(parameters[parameters.length - 1]) / 16);
                }
                Object result = filter.apply(value, context, parameters);
                check(weightOf(result));
                return result;
            }
        };
    }

    private void check(long size) {
        if (size > MOST_CHARS) {
            throw new Exceeded("makes more than the limit of 4 MiB");
        }
        if (++steps > MOST_STEPS || System.nanoTime() > deadline) {
            throw new Exceeded("runs past the limit of " + MOST_SECONDS + " seconds or " + MOST_STEPS + " steps");
        }
    }

    private static long sizeOf(@Nullable Object value) {
        return value instanceof CharSequence text
                ? text.length()
                : itemsOf(value).size();
    }

    private static long weightOf(@Nullable Object value) {
        return sizeOf(value)
                + itemsOf(value).stream().mapToLong(LiquidLimits::sizeOf).sum();
    }

    private static Collection<?> itemsOf(@Nullable Object value) {
        return value instanceof Object[] array
                ? Arrays.asList(array)
                : value instanceof Collection<?> items ? items : List.of();
    }
}
