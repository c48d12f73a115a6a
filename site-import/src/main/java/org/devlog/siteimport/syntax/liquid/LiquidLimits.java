package org.devlog.siteimport.syntax.liquid;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import liqp.RenderTransformer;
import liqp.TemplateContext;
import liqp.filters.Filter;
import org.devlog.domain.post.Body;
import org.jspecify.annotations.Nullable;

/**
 * Stops a template that runs too long or produces too much text. The library's own limits are not enough: they leave
 * its thread running, and do not count what filters produce.
 */
final class LiquidLimits implements RenderTransformer {
    private static final long MAX_SECONDS = 5;
    private static final int MAX_CHARS = Body.LIMIT_BYTES;
    private static final int MAX_STEPS = 2_000_000;

    /** The result of these filters can be as large as the product of their inputs' sizes. */
    private static final Set<String> MULTIPLYING_FILTERS = Set.of("replace", "join");

    private long deadline;
    private int steps;

    /** A template exceeded a limit. The message is the words that follow "the Liquid". */
    static final class Exceeded extends RuntimeException {
        Exceeded(String message) {
            super(message, null, false, false);
        }
    }

    void start() {
        deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(MAX_SECONDS);
        steps = 0;
    }

    /** Finds an exceeded limit among the causes of a failure, since the library wraps exceptions. */
    static Optional<Exceeded> exceededIn(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Exceeded exceeded) {
                return Optional.of(exceeded);
            }
        }
        return Optional.empty();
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

    /**
     * Wraps a filter so that its result is checked. For a multiplying filter, an estimate is checked before it runs.
     */
    Filter bounded(Filter filter) {
        return new Filter(filter.getName()) {
            @Override
            public @Nullable Object apply(@Nullable Object value, TemplateContext context, Object... parameters) {
                if (MULTIPLYING_FILTERS.contains(filter.getName()) && parameters.length > 0) {
                    check(sizeOf(value) * sizeOf(parameters[parameters.length - 1]) / 16);
                }
                Object result = filter.apply(value, context, parameters);
                check(sizeWithItems(result));
                return result;
            }
        };
    }

    private void check(long size) {
        if (size > MAX_CHARS) {
            throw new Exceeded("makes more than the limit of 4 MiB");
        }
        if (++steps > MAX_STEPS || System.nanoTime() > deadline) {
            throw new Exceeded("runs past the limit of " + MAX_SECONDS + " seconds or " + MAX_STEPS + " steps");
        }
    }

    private static long sizeOf(@Nullable Object value) {
        return value instanceof CharSequence text
                ? text.length()
                : itemsOf(value).size();
    }

    private static long sizeWithItems(@Nullable Object value) {
        return sizeOf(value)
                + itemsOf(value).stream().mapToLong(LiquidLimits::sizeOf).sum();
    }

    private static Collection<?> itemsOf(@Nullable Object value) {
        if (value instanceof Object[] array) {
            return Arrays.asList(array);
        }
        return value instanceof Collection<?> items ? items : List.of();
    }
}
