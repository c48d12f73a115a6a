package org.devlog.format.text;

import com.google.re2j.Matcher;
import com.google.re2j.Pattern;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.stream.Stream;

/** Applies a {@link LinearPattern} to one text. Its methods do what those of the JDK's {@code Matcher} do. */
public final class LinearMatcher implements MatchResult {
    private final Pattern pattern;
    private final CharSequence text;
    private final Matcher matcher;

    LinearMatcher(Pattern pattern, CharSequence text) {
        this.pattern = pattern;
        this.text = text;
        this.matcher = pattern.matcher(text);
    }

    public boolean matches() {
        return matcher.matches();
    }

    public boolean lookingAt() {
        return matcher.lookingAt();
    }

    public boolean find() {
        return matcher.find();
    }

    public boolean find(int from) {
        return matcher.find(from);
    }

    public Stream<MatchResult> results() {
        List<MatchResult> results = new ArrayList<>();
        while (matcher.find()) {
            int[] bounds = new int[2 * groupCount() + 2];
            for (int group = 0; group <= groupCount(); group++) {
                bounds[2 * group] = start(group);
                bounds[2 * group + 1] = end(group);
            }
            results.add(new Result(text, bounds));
        }
        return results.stream();
    }

    /** Replaces each match. In the replacement, {@code $1} stands for a group. */
    public String replaceAll(String replacement) {
        return matcher.replaceAll(replacement);
    }

    public String replaceFirst(String replacement) {
        return matcher.replaceFirst(replacement);
    }

    /** Replaces each match with what the function gives for it. That text is taken as it is, with no {@code $1}. */
    public String replaceEach(Function<LinearMatcher, String> replacement) {
        StringBuilder replaced = new StringBuilder();
        int copied = 0;
        while (matcher.find()) {
            replaced.append(text, copied, start()).append(replacement.apply(this));
            copied = end();
        }
        return replaced.append(text, copied, text.length()).toString();
    }

    public String group(String name) {
        return matcher.group(name);
    }

    @Override
    public String group() {
        return matcher.group();
    }

    @Override
    public String group(int group) {
        return matcher.group(group);
    }

    @Override
    public int groupCount() {
        return pattern.groupCount();
    }

    @Override
    public int start() {
        return matcher.start();
    }

    @Override
    public int start(int group) {
        return matcher.start(group);
    }

    @Override
    public int end() {
        return matcher.end();
    }

    @Override
    public int end(int group) {
        return matcher.end(group);
    }

    /** One match, which stays as it is when the matcher moves on. */
    private static final class Result implements MatchResult {
        private final CharSequence text;
        private final int[] bounds;

        Result(CharSequence text, int[] bounds) {
            this.text = text;
            this.bounds = bounds;
        }

        @Override
        public String group() {
            return group(0);
        }

        @Override
        @SuppressWarnings("NullAway") // The interface gives null for a group that took no part in the match.
        public String group(int group) {
            return start(group) < 0
                    ? null
                    : text.subSequence(start(group), end(group)).toString();
        }

        @Override
        public int groupCount() {
            return bounds.length / 2 - 1;
        }

        @Override
        public int start() {
            return start(0);
        }

        @Override
        public int start(int group) {
            return bounds[2 * group];
        }

        @Override
        public int end() {
            return end(0);
        }

        @Override
        public int end(int group) {
            return bounds[2 * group + 1];
        }
    }
}
